// test: from=0.22 no-compile
import scala.quoted._
import Units.{_: Int} // todo: imported by type

object Units {
  def pick[A, B]: Int = 1
  val picked = pick[A = Int] // todo: named type arguments
  def proved(given erased proof: Int =:= Int) = 1 // todo: `erased` is experimental

  inline def power(inline n: Int) = ${ code(n) } // todo: API of macros
  def code(n: Int)(given QuoteContext): Expr[Int] = ??? // todo: API of macros
  def read(n: Expr[Int]) = n.getValue // todo: API of macros
  def lift[A: Liftable](a: A) = ??? // todo: API of macros
  type Nullary = given () => Int // todo: must have a parameter
  val nothing = ()
  val one = 1 *: nothing // todo: no longer the empty tuple
}
