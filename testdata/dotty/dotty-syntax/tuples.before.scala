// test: from=0.24
object Tuples {
  val pair: Int *: String *: Unit = 1 *: "a" *: ()
  val none: Tuple = ()
  type Boxed[T <: Tuple] <: Tuple = T match {
    case Unit => Unit
    case h *: t => Option[h] *: Boxed[t]
  }
  def size(tuple: Tuple): Int = tuple match {
    case () => 0
    case _ *: () => 1
    case _ *: rest => 1 + size(rest)
  }
  def ignore(any: Any): Unit = any match { case () => () }
}
