package calls

import scala.concurrent.{ExecutionContext, Future}

final case class Unit2(name: String)

object Calls {
  def show(n: Int)(implicit unit: Unit2): String = s"$n ${unit.name}"
  def alone(implicit unit: Unit2): String = unit.name
  def two(implicit unit: Unit2,
                   gap: String = " "): String = unit.name + gap
  def broken(n: Int)(implicit
      unit: Unit2 // the unit
  ): String = unit.name
  def top[A: Ordering](all: List[A]): A = all.max
  def mixed[A: Ordering](all: List[A])(implicit unit: Unit2): A = all.max
  def pair(implicit both: (Int, Int)): Int = both._1
  def twice(n: Int)(implicit f: Int => Int): Int = f(f(n))
  def +(n: Int)(implicit unit: Unit2): String = show(n)

  val kg = Unit2("kg")

  val plain = show(1)(kg)
  val spaced = show(1)( kg )
  val braces = show(1) { kg }
  val block = show(1) {
    val name = "g"
    Unit2(name)
  }
  val cases = twice(1) { case 1 => 2; case n => n }
  val lambda = twice(1)(_ + 1)
  val placeholder: Unit2 => String = show(1)(_)
  val named = two(gap = "-", unit = kg)
  val default = two(kg)
  val aligned = two(kg,
                    "-")
  val hanging = two(
    kg,
    "-"
  )
  val thenApply = alone(kg)(0)
  val evidence = top(List(1))(Ordering.Int)
  val both = mixed(List(1))(Ordering.Int, kg)
  val tupled = pair(1, 2)
  val infix = this alone kg
  val infixList = this two (kg, "-")
  val afterInfix = (this + 1)(kg)
  val library = Future(1)(ExecutionContext.global)
  val libraryInfix = List(2, 1) sorted Ordering.Int

  def renamed = {
    import Calls.{show => display}
    display(1)(kg)
  }
}
