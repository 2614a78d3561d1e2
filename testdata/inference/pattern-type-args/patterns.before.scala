trait Source[+A] { def head: A }
trait Sink[-A]
trait Cell[A]
abstract class Buffered[+A] extends Source[A] { def last: A; def size: Int }
abstract class Mutable[A] extends Source[A] { def last: A }
abstract class Counting[-A] extends Sink[A] { def put(a: A): Int }
abstract class Full[A] extends Cell[A] { def value: A }
final class One[+A](val head: A, val only: A) extends Source[A]

object Matches {
  def last[T](source: Source[T]): T = source match {
    case b: Buffered[_] => b.last
    case m: Mutable[_] => m.last
    case o: One[_] => o.only
  }
  def variable[T](source: Source[(T, Int)]): Int = source match { case b: Buffered[t] => b.last._2 }
  def narrowed[T](source: Source[T]): Buffered[T] = source match { case b: Buffered[_] => b }
  def put[T](sink: Sink[T], value: T): Int = sink match { case c: Counting[_] => c.put(value) }

  def size[T](source: Source[T]): Int = source match { case b: Buffered[_] => b.size }
  def ends[T](source: Source[T], t: T): Boolean = source match { case b: Buffered[_] => b.last == t }
  def head[T](source: Source[T]): T = source match { case b: Buffered[_] => b.head }
  def same[T](source: Source[T]): Source[T] = source match { case b: Buffered[_] => b }
  def value[T](cell: Cell[T]): T = cell match { case f: Full[_] => f.value }
}
