// test: from=3.6
package current

trait Ord[A]

object Givens:
  given list: [A] => (item: Ord[A]) => Ord[List[A]] = ???
  given [A: {Ord, Ordering}] => Ord[Option[A]]:
    def mark = 1
