// test: option=-Xplugin:better-monadic-for target=3.4
object A {
  def sum(pair: Either[String, (Int, Int)]) = for ((a, b) <- pair) yield a + b
}
