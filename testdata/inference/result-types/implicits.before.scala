// test: with=implicit-choice
package implicits

trait Gauge { type Reading; def read: Reading }

object Members {
  implicit val limit = 10
  implicit def lengths(texts: List[String]) = texts.map(_.length)
  implicit val ruler = new Gauge { type Reading = Int; def read = 1; def unused = 2 }
}

object Locals {
  def plain = { implicit val name = "a"; 1 }
  def searched = { implicit val pair = "a" -> 2; 1 }
  def indirect = {
    val sorted = List(2, 1).sorted
    implicit val first = sorted.head
    1
  }
}

object Itself {
  implicit val descending = implicitly[Ordering[Int]].reverse
}

class Token { def or(other: Token): Token = other }
trait Tokens { implicit def word(text: String): Token = new Token; implicit def digit(n: Int): Token = new Token }
object Grammar extends Tokens {
  private def word = sign
  private def sign = 1 or "+"
}
