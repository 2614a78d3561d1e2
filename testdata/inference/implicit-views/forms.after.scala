package views

class Check(val holds: Boolean) { def and(other: Check): Check = other }
class Deferred(holds: => Boolean) { def and(other: Check): Check = other }
class Amount(val cents: Long)
object Amount { implicit def ofCents(cents: Long): Amount = new Amount(cents) }

object Values {
  def length[A](a: A)(implicit asText: A => String): Int = asText(a).length
  def text[A](a: A)(implicit asText: A => String): String = asText(a)
  def lengths[A](all: List[A])(implicit asText: A => String): List[Int] = all.map(asText(_).length)
  def firsts[A](all: List[(A, A)])(implicit asText: A => String): List[Int] = all.map(x => asText(x._1).length)
  def proved[A](a: A)(implicit ev: A <:< String): String = a
}

object ByName {
  implicit def strict(b: Boolean): Check = new Check(b)
  implicit def deferred(b: => Boolean): Deferred = new Deferred(b)
  def both(b: Boolean, c: Check): Check = strict(b) and c
}

object Widened {
  def amount(n: Int): Amount = Amount.ofCents(n)
  def literal: Amount = 1
  def exact(n: Long): Amount = n
}

object Nested {
  implicit def digits(n: Int): List[Char] = n.toString.toList
  def larger(a: Int, b: Int): Int = intWrapper(a) max b
  def range(n: Int): Range = intWrapper(1) to n
}
