// test: from=0.24
object Tuples {
  val pair: Int *: String *: EmptyTuple = 1 *: "a" *: EmptyTuple
  val none: Tuple = EmptyTuple
  type Boxed[T <: Tuple] <: Tuple = T match {
    case EmptyTuple => EmptyTuple
    case h *: t => Option[h] *: Boxed[t]
  }
  def size(tuple: Tuple): Int = tuple match {
    case EmptyTuple => 0
    case _ *: EmptyTuple => 1
    case _ *: rest => 1 + size(rest)
  }
  def ignore(any: Any): Unit = any match { case () => () }
}

import scala.compiletime.erasedValue

trait Shape { type Parts <: Tuple }
trait Size[A] { def of: Int }

object Places {
  object Dot extends Shape { type Parts = EmptyTuple }
  type Flat = Shape { type Parts = EmptyTuple }
  type Joined = Tuple.Concat[EmptyTuple, Int *: EmptyTuple]
  type Twice[T <: Tuple] <: Tuple = T match {
    case EmptyTuple => EmptyTuple
    case h *: t => Tuple.Concat[(h, h), Twice[t]]
  }
  def keep[T <: Tuple](tuple: T): Tuple = tuple
  val kept = (keep(EmptyTuple), keep[EmptyTuple](EmptyTuple))
  def isEmpty(tuple: Tuple): Boolean = tuple match { case EmptyTuple => true; case _ => false }
  inline def count[T]: Int = inline erasedValue[T] match {
    case _: EmptyTuple => 0
    case _: (_ *: rest) => 1 + count[rest]
  }
  def describe(any: Any): String = any match {
    case () | EmptyTuple => "nothing"
    case head *: tail => describe(head) + describe(tail)
    case other => other.toString
  }
  type Depth[A] = A match {
    case Unit => 0 // left: no longer the empty tuple
    case Int => 1
    case h *: t => 2
  }
  val done: Option[Unit] = Some(())

  given none: Size[Unit] with { def of = 0 } // todo: no longer the empty tuple
  given some[H, T <: Tuple](using rest: Size[T]): Size[H *: T] with { def of = 1 + rest.of }
}
