class Cell[A]

object Bottom {
  def store[A: scala.reflect.ClassTag](bytes: Int): Int = bytes
  def empty[A: scala.reflect.ClassTag]: Cell[A] = new Cell[A]

  val stored = store(1)
  val unknown: Cell[_] = empty
  val nulls = Array(null)
  def orNone(names: Option[Array[String]]) = names.getOrElse(Array())

  val known: Cell[Int] = empty
  val names: Array[String] = Array(null)
  def first(names: Array[String]): Int = first(Array()) + first(Array.empty)
}
