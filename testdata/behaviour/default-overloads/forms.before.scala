object Canvas {
  def draw(points: Int*) = "many"
  def draw(point: Int, colour: String = "black") = "one"

  val one = draw(1) // todo: the overload with default arguments
  val two = draw(1, 2)
  val coloured = draw(1, "red")
}
