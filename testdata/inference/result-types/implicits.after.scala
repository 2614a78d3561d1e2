// test: with=implicit-choice
package implicits

trait Gauge { type Reading; def read: Reading }

object Members {
  implicit val limit: Int = 10
  implicit def lengths(texts: List[String]): List[Int] = texts.map(_.length)
  implicit val ruler: Gauge { type Reading = Int } = new Gauge { type Reading = Int; def read = 1; def unused = 2 }
}

object Locals {
  def plain = { implicit val name = "a"; 1 }
  def searched = { implicit val pair: (String, Int) = "a" -> 2; 1 }
  def indirect = {
    val sorted = List(2, 1).sorted
    implicit val first: Int = sorted.head
    1
  }
}

object Itself {
  implicit val descending: Ordering[Int] = implicitly[Ordering[Int]](using Ordering.Int).reverse
}

class Token { def or(other: Token): Token = other }
trait Tokens { implicit def word(text: String): Token = new Token; implicit def digit(n: Int): Token = new Token }
object Grammar extends Tokens {
  private def word: Token = sign
  private def sign = 1 or "+"
}
