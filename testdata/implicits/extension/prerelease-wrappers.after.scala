// test: from=0.18 with=dotty-syntax
trait Rank[A] { def of(a: A): Int }
object Wrappers {
  extension (text: String) def loud: String = text.toUpperCase
  given intOps: AnyRef with { extension (n: Int) def half: Int = n / 2 }
  given intOps2: AnyRef with { extension (n: Int) def third: Int = n / 3 }
  given LongOps: AnyRef with { extension (n: Long) def half: Long = n / 2 }
  given rankedOps[A](using rank: Rank[A]): AnyRef with {
    extension (a: A) def ranked: Int = rank.of(a)
  }
  given ListOps: AnyRef with {
    extension [A](xs: List[A]) {
      // The one after the head.
      def second: A = xs.tail.head

      def third: A = xs.tail.tail.head
    }
  }
  extension [A](xs: Set[A])(using rank: Rank[A]) { def total: Int = xs.map(rank.of).sum; def none = xs.isEmpty }
}
