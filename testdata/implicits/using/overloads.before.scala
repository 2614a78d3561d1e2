package overloads

trait Parser[A] { def apply(text: String): A }

object Parser {
  def apply[A](implicit parser: Parser[A]): Parser[A] = parser // left: another overload
  def apply[A](name: String): Option[Parser[A]] = None
}

trait Hash[A] { def of(a: A): Int }

object Hash {
  def apply[A](implicit hash: Hash[A]): Hash[A] = hash
  def apply[A](constant: Int): Hash[A] = _ => constant

  val zero = Hash[String](0)
  val same = Hash[String](zero)
}
