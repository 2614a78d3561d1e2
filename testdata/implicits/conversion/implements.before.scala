import scala.language.implicitConversions

class Name(val text: String)
trait Providing {
  implicit def name(text: String): Name = new Name(text) // left: overrides a method
}
trait Needing { def name(text: String): Name }
object Both extends Needing with Providing
