package calls

import scala.concurrent.{ExecutionContext, Future}

final case class Unit2(name: String)

object Calls {
  def show(n: Int)(using unit: Unit2): String = s"$n ${unit.name}"
  def alone(using unit: Unit2): String = unit.name
  def two(using unit: Unit2,
                gap: String = " "): String = unit.name + gap
  def broken(n: Int)(using
      unit: Unit2 // the unit
  ): String = unit.name
  def top[A: Ordering](all: List[A]): A = all.max
  def mixed[A: Ordering](all: List[A])(using unit: Unit2): A = all.max
  def pair(using both: (Int, Int)): Int = both._1
  def twice(n: Int)(using f: Int => Int): Int = f(f(n))
  def +(n: Int)(using unit: Unit2): String = show(n)

  val kg = Unit2("kg")

  val plain = show(1)(using kg)
  val spaced = show(1)(using kg )
  val braces = show(1)(using kg)
  val block = show(1)(using {
    val name = "g"
    Unit2(name)
  })
  val cases = twice(1)(using { case 1 => 2; case n => n })
  val lambda = twice(1)(using _ + 1)
  val placeholder: Unit2 => String = show(1)(using _)
  val named = two(using gap = "-", unit = kg)
  val default = two(using kg)
  val aligned = two(using kg,
                          "-")
  val hanging = two(using
    kg,
    "-"
  )
  val thenApply = alone(using kg)(0)
  val evidence = top(List(1))(using Ordering.Int)
  val both = mixed(List(1))(using Ordering.Int, kg)
  val tupled = pair(using 1, 2)
  val infix = this.alone(using kg)
  val infixList = this.two(using kg, "-")
  val afterInfix = (this + 1)(using kg)
  val library = Future(1)(using ExecutionContext.global)
  val libraryInfix = List(2, 1).sorted(using Ordering.Int)

  def renamed = {
    import Calls.{show => display}
    display(1)(using kg)
  }
}
