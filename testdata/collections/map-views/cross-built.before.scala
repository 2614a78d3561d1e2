// test: from=2.12 cross=2.12,3.3 no-compile
object Shared {
  val sizes: Map[Int, Int] = List("a").groupBy(_.length).mapValues(_.size)
  def next(m: Map[Int, Int]): Map[Int, Int] = m.mapValues(_ + 1)
  def listed(m: Map[Int, String]) = m.mapValues(_.toInt).toList
  def forced(m: Map[Int, String]) = m.mapValues(_.toInt).toMap // todo: stayed lazy
  def parsed(m: Map[Int, String]): Map[Int, Int] = m.mapValues(_.toInt) // left: suits both
}
