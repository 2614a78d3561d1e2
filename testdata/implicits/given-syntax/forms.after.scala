// test: from=3.3
package forms

trait Ord[A]
trait Show[A]
trait Marker
class Base(size: Int)

trait Givens:
  given plain: Ord[Int] = ???
  given list: [A] => (item: Ord[A]) => Ord[List[A]] = ???
  given [A: {Ord, Show}] => Ord[Option[A]] = ???
  given [A] => Ord[A] => Show[Option[A]] = ???
  given set: [A] => Ord[A] => (Show[A], Marker) => Ord[Set[A]] = ???
  given (Int => String) => Show[Int] = ???
  given pair: ((Int, Int)) => Show[Char] = ???
  given same: [A] => (A => A) = identity
  given both: [A] => (Ord[Seq[A]] & Marker) = ???
  given deferred: [A] => (item: Ord[A]) => Ord[Vector[A]]
  given hanging: [A] => (
      item: Ord[A],
      show: Show[A]
  ) => Ord[Array[A]] = ???
  given broken: [A] => (item: Ord[A]) => Show[Array[A]] = ???
  given noted[A] /* why */ : Show[Set[A]] = ??? // left: a comment

  given Marker:
    def mark = 1
  given named: Ord[Long] with Marker: // two parents
    def mark = 1
  given braces: [A] => Ord[A] => Ord[Iterator[A]] {
    def mark = 1
  }
  given empty: Show[Long] {}
  given Base(1) {}

  def top[A: {Ord, Show}, B: Ord](a: A): A = a
  def tall[
      A: {Ord,
        Show}
  ](a: A): A = a
