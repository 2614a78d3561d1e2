// test: target=3.3 with=extension
object Ranges {
  implicit class Bounds(p: (Int, Int)) { def size: Int = p._2 - p._1 } // left: used by name
  val width = (2, 9).size
}
