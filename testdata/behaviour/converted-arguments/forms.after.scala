import scala.language.implicitConversions

case class Money(cents: Int)
object Money { implicit def fromCents(cents: Int): Money = Money(cents) }
case class Cell[A](value: A) { def set(next: A) = Cell(next) }

object Defaults {
  implicit class Fallback[A](option: Option[A]) {
    def or(other: => A): A = option.getOrElse(other)
    def |(other: A): A = or(other)
    def orAll(others: List[A]): List[A] = others
    def tagged(pair: (String, A)): (String, A) = pair
    def change(f: A => A): Option[A] = option.map(f)
  }
  implicit class First[A](array: Array[A]) { def firstOr(other: A): A = other }
  def second[A](a: A)(b: A): A = b

  val rate: Option[Double] = None
  val price: Option[Money] = None
  val task: Option[Runnable] = None
  val count = 3

  val numbers = (rate.or(0.0), rate | count.toDouble, rate.orAll(List(1.0, count.toDouble)), rate.tagged(("a", 1.0)))
  val branches = rate.or(if (count > 0) count.toDouble else 1.0)
  val converted = (price.or(0: Money), price | (count + 1: Money), price.or { println(); (5: Money) })
  val single = task.or((() => println()): Runnable)
  val curried = (second(1L)(count.toLong), Option("a").fold(Money(0))(_.length: Money))
  val built = (Cell(0.5).set(1.0), Set(0.5) + 1.0)
  val placeholders = (List(1).map(x => rate.or(x.toDouble)), List(1).map(x => price.or(x: Money)), List(1).map(x => rate | (x + 1: Double)))
  val overloaded = String.valueOf(rate.or(0.0))

  val declared: Double = rate.or(0)
  val pinned = (rate.change(_ => 1), Array(0.5).firstOr(1), List(1).foldLeft(0.5)((_, n) => n))
  val written = Cell[Double](0.5).set(1)
  val adapted = rate.or(if (count > 0) 0.5 else 1)
  val rows = Map(1 -> 2)
  val indexed = this rows 1
  val member = Set(1L).contains(1)
  def run(): Unit = { rate.fold(())(_.toString); println() }
}
