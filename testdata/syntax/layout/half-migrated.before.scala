// test: target=3.3
object Half {
  extension (n: Int)
    def twice: Int = n * 2
    def thrice: Int = n * 3
  def f(n: Int): Int =
    val m = n.twice
    if m > 2 then
      println(m)
      m
    else 0
  val pairs =
    for
      a <- List(1)
      b <- List(2)
    yield (a, b)
}
