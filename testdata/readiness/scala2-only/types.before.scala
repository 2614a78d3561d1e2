// test: no-compile
trait Table { type Row }
trait Request
case class Get[A](keys: Set[A]) extends Request

class Printer[-A](defaults: List[A]) {
  def print[B](values: List[B] = defaults): Int = 1 // todo: variance of a default
  def count[B](values: List[B] = Nil): Int = 1
}

object Types {
  def row[T <: Table](row: T#Row): Int = 1 // todo: project from an abstract type
  def anyRow(row: Table#Row): Int = 1

  val lazily: Int => (=> Int) => Int = a => b => a
  val both = Function.uncurried(lazily) // todo: as a type argument

  def merge[A](a: Get[A], b: Get[A]): Request = a
  def combine(a: Request, b: Request): Request = (a, b) match {
    case (x @ Get(_), y @ Get(_)) => merge(x, y) // todo: two matched values
    case (x @ Get(_), _) => merge(x, x)
  }
}
