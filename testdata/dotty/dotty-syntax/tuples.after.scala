// test: from=0.24
object Tuples {
  val pair: Int *: String *: EmptyTuple = 1 *: "a" *: EmptyTuple
  val none: Tuple = EmptyTuple
  type Boxed[T <: Tuple] <: Tuple = T match {
    case EmptyTuple => EmptyTuple
    case h *: t => Option[h] *: Boxed[t]
  }
  def size(tuple: Tuple): Int = tuple match {
    case EmptyTuple => 0
    case _ *: EmptyTuple => 1
    case _ *: rest => 1 + size(rest)
  }
  def ignore(any: Any): Unit = any match { case () => () }
}
