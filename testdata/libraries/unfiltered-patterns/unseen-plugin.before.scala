object A {
  def sum(pair: Either[String, (Int, Int)]) = for ((a, b) <- pair) yield a + b
  val array = for ((a, b) <- Array(1 -> 2)) yield a + b
  val filters = for (Some(n) <- List(Option(1))) yield n
}
