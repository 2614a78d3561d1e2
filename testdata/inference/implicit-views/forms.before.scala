package views

class Check(val holds: Boolean) { def and(other: Check): Check = other }
class Deferred(holds: => Boolean) { def and(other: Check): Check = other }
class Amount(val cents: Long)
object Amount { implicit def ofCents(cents: Long): Amount = new Amount(cents) }

object Values {
  def length[A](a: A)(implicit asText: A => String): Int = a.length
  def text[A](a: A)(implicit asText: A => String): String = a
  def lengths[A](all: List[A])(implicit asText: A => String): List[Int] = all.map(_.length)
  def firsts[A](all: List[(A, A)])(implicit asText: A => String): List[Int] = all.map(_._1.length)
  def proved[A](a: A)(implicit ev: A <:< String): String = a
}

object ByName {
  implicit def strict(b: Boolean): Check = new Check(b)
  implicit def deferred(b: => Boolean): Deferred = new Deferred(b)
  def both(b: Boolean, c: Check): Check = b and c
}

object Widened {
  def amount(n: Int): Amount = n
  def literal: Amount = 1
  def exact(n: Long): Amount = n
}

object Nested {
  implicit def digits(n: Int): List[Char] = n.toString.toList
  def larger(a: Int, b: Int): Int = a max b
  def range(n: Int): Range = 1 to n
}
