object Names {
  def minus(a: Int, b: Int) = a - b
  val n = (minus _)(v2 = 1, v1 = 5) // left: other names
}
