import scala.language.implicitConversions

class Empty[A](val value: A)
object Empty {
  implicit val text: Empty[String] = new Empty("")
  implicit val long: Empty[Long] = new Empty(0L)
}
case class Label(text: String)
object Label { implicit def fromText(text: String): Label = Label(text) }

object Labels {
  def first[A](all: List[A])(implicit empty: Empty[A]): A = all.headOption.getOrElse(empty.value)
  def unless[A](a: => A)(implicit empty: Empty[A]): A = a
  def show(label: Label) = label.text

  val nested: Label = first(List("a"))
  val passed = show(unless("b"))
  val found: Long = unless(1)
}
