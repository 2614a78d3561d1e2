// test: from=3.3
package forms

trait Ord[A]
trait Show[A]
trait Marker
class Base(size: Int)

trait Givens:
  given plain: Ord[Int] = ???
  given list[A](using item: Ord[A]): Ord[List[A]] = ???
  given [A: Ord: Show]: Ord[Option[A]] = ???
  given [A](using Ord[A]): Show[Option[A]] = ???
  given set[A](using Ord[A])(using Show[A], Marker): Ord[Set[A]] = ???
  given (using Int => String): Show[Int] = ???
  given pair(using (Int, Int)): Show[Char] = ???
  given same[A]: (A => A) = identity
  given both[A]: (Ord[Seq[A]] & Marker) = ???
  given deferred[A](using item: Ord[A]): Ord[Vector[A]]
  given hanging[A](using
      item: Ord[A],
      show: Show[A]
  ): Ord[Array[A]] = ???
  given broken[A](using item: Ord[A])
      : Show[Array[A]] = ???
  given noted[A] /* why */ : Show[Set[A]] = ??? // left: a comment

  given Marker with
    def mark = 1
  given named: Ord[Long] with Marker with // two parents
    def mark = 1
  given braces[A](using Ord[A]): Ord[Iterator[A]] with {
    def mark = 1
  }
  given empty: Show[Long] with {}
  given Base(1) with {}

  def top[A: Ord : Show, B: Ord](a: A): A = a
  def tall[
      A: Ord
        : Show
  ](a: A): A = a
