// test: from=0.24
object Tuples {
  val pair: Int *: String *: Unit = 1 *: "a" *: ()
  val none: Tuple = ()
  type Boxed[T <: Tuple] <: Tuple = T match {
    case Unit => Unit
    case h *: t => Option[h] *: Boxed[t]
  }
  def size(tuple: Tuple): Int = tuple match {
    case () => 0
    case _ *: () => 1
    case _ *: rest => 1 + size(rest)
  }
  def ignore(any: Any): Unit = any match { case () => () }
}

import scala.compiletime.erasedValue

trait Shape { type Parts <: Tuple }
trait Size[A] { def of: Int }

object Places {
  object Dot extends Shape { type Parts = Unit }
  type Flat = Shape { type Parts = Unit }
  type Joined = Tuple.Concat[Unit, Int *: Unit]
  type Twice[T <: Tuple] <: Tuple = T match {
    case Unit => Unit
    case h *: t => Tuple.Concat[(h, h), Twice[t]]
  }
  def keep[T <: Tuple](tuple: T): Tuple = tuple
  val kept = (keep(()), keep[Unit](()))
  def isEmpty(tuple: Tuple): Boolean = tuple match { case () => true; case _ => false }
  inline def count[T]: Int = inline erasedValue[T] match {
    case _: Unit => 0
    case _: (_ *: rest) => 1 + count[rest]
  }
  def describe(any: Any): String = any match {
    case () => "nothing"
    case head *: tail => describe(head) + describe(tail)
    case other => other.toString
  }
  type Depth[A] = A match {
    case Unit => 0 // left: no longer the empty tuple
    case Int => 1
    case h *: t => 2
  }
  val done: Option[Unit] = Some(())

  given none as Size[Unit] { def of = 0 } // todo: no longer the empty tuple
  given some[H, T <: Tuple](using rest: Size[T]) as Size[H *: T] { def of = 1 + rest.of }
}
