// test: from=3.3
package uses

import scala.language.implicitConversions

class Animal
class Cat extends Animal
class Box[A](val content: A)
trait Show[A]
case class Text(value: String)

object Widening {
  implicit def fromLong(n: Long): Text = Text("long") // left: which instance
  val text: Text = 1
}

object Wildcard {
  implicit def unbox[A](box: Box[A]): Text = Text("box") // left: other type arguments
  def text(box: Box[?]): Text = box
}

object Inference {
  implicit def contents[A](box: Box[A]): List[A] = List(box.content) // left: other type arguments
  def first[B](list: List[B]): B = list.head
  val one = first(new Box(1))
}

object AsFunction {
  implicit def fromInt(n: Int): Text = Text("int") // left: implicit function
  def render[A](a: A)(using view: A => Text): Text = view(a)
  val text = render(1)
}

object Order {
  var n = 0
  def next(): String = { n += 1; "a" }
  given ticket[A]: Option[A] = { n *= 2; None }
  implicit def stamp(s: String)(using Option[Int]): Text = Text(s) // left: before its argument
  val text: Text = next()
}

object Overloads {
  case class Other(value: String)
  given Show[Animal] = new Show[Animal] {}
  implicit def shown[A](a: A)(using Show[A]): Text = Text("shown") // left: which instance
  implicit def other(cat: Cat): Other = Other("cat")
  def pick(text: Text) = 1
  def pick(other: Other) = 2
  val picked = pick(new Cat)
}
