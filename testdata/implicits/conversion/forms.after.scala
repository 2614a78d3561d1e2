// test: from=3.3 with=using
package forms

import scala.language.implicitConversions

case class Text(value: String)
class Wrapper[A](val value: A) extends AnyVal

object Text {
  /** Decimal. */
  given fromInt: Conversion[Int, Text] = n => Text(n.toString)
  given fromChar: Conversion[Char, Text] = c => {
    Text(c.toString)
  }
  given fromOption[A]: Conversion[Option[A], Text] = option =>
    Text(option.mkString)
  given fromList[A](using order: Ordering[A]): Conversion[List[A], Text] = list => Text(list.sorted.mkString)

  implicit def later(flag: => Boolean): Text = Text("later") // left: by value
  implicit def self(symbol: Symbol): symbol.type = symbol // left: depend on its argument
  implicit def early(n: Double): Text = { if (n < 0) return Text("-"); Text("+") } // left: `return`
  implicit def unwrap[A](wrapper: Wrapper[A]): A = wrapper.value // left: bridge
  @annotation.tailrec implicit def last(s: Seq[Text]): Text = if (s.size < 2) s.head else last(s.tail) // left: annotation
  implicit def named(bytes: Array[Byte]): Text = Text("bytes") // left: direct call

  val texts = List[Text](1, 'c', Option(2), List(2, 1), fromInt(3), named(bytes = Array()))
  val mapped = List(1).map(fromInt)
}

trait FromShort { implicit def toText(n: Short): Text = Text("short") } // left: overloaded
trait FromFloat { implicit def toText(n: Float): Text = Text("float") } // left: overloaded
object Both extends FromShort with FromFloat

class Name(text: String)
object Name { implicit def apply(text: String): Name = new Name(text) } // left: method of its name
