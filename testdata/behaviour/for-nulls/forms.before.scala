// test: target=3.4
object Nulls {
  val pairs = List(("a", 1), null)
  val slots = new Array[(String, Int)](3)

  def typed(xs: Array[String]) = for (_: String <- xs) yield 1
  def nested(xs: List[(String, Int)]) = for ((s: String, n) <- xs) yield s * n
  def listed = for ((s, n) <- pairs) yield s * n
  def unfilled = for ((s, n) <- slots.toList) yield s * n

  def plain(xs: List[(String, Int)]) = for ((s, n) <- xs) yield s * n
  def iterated(xs: Iterator[String]) = for (s: String <- xs) yield s
}
