import scala.concurrent.Promise

class Box(value: Any)

object Calls {
  def log(value: Any): Int = 1
  def none(): Int = 1
  def many(values: Any*): Int = 1
  val a = log(())
  val b = none() + many()
  val c = Promise[Unit]().success(())
  val d: Either[String, Unit] = Right(())
  val e = new Box(())
}

object Overloaded {
  def apply(value: Unit): Int = 1
  def apply(a: Int, b: Int): Int = 2
  def of(value: Any): Int = 1
  def of(value: String): Int = 2
  val a = Overloaded(())
  val b = of(())
}

class Visitor[A] {
  def apply(a: A): Int = 1
  def apply(a: A, n: Int): Int = 2
}

object Walker extends Visitor[Unit] { val n = apply(()) + Walker(()) }
