// test: no-compile
object Absent {
  case class Point(x: Int, y: Int)
  val none = Point.unapply(null) // left: no longer returns
}
