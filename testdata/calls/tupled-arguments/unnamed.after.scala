class Cell(value: Any) { def this() = this(0) }
object Span {
  def apply(bounds: (Int, Int)): Int = bounds._2
  def apply(): Int = 0
}

object Calls {
  val cell = new Cell((1, 2))
  val span = Span((1, 2))
}
