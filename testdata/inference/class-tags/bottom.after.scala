class Cell[A]

object Bottom {
  def store[A: scala.reflect.ClassTag](bytes: Int): Int = bytes
  def empty[A: scala.reflect.ClassTag]: Cell[A] = new Cell[A]

  val stored = store(1)(using scala.reflect.ClassTag.Nothing)
  val unknown: Cell[_] = empty[Nothing](using scala.reflect.ClassTag.Nothing)
  val nulls = Array(null)(using scala.reflect.ClassTag.Null)
  def orNone(names: Option[Array[String]]) = names.getOrElse(Array[Nothing]()(using scala.reflect.ClassTag.Nothing))

  val known: Cell[Int] = empty
  val names: Array[String] = Array(null)
  def first(names: Array[String]): Int = first(Array()) + first(Array.empty)
}
