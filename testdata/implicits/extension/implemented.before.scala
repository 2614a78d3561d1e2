final class Letters(val text: String) extends AnyVal { def initial = text.head }
trait Providing {
  implicit def letters(text: String): Letters = new Letters(text) // left: overrides or is overridden
}
trait Needing { def letters(text: String): Any }
object Both extends Needing with Providing
