// test: from=0.18 with=dotty-syntax
trait Rank[A] { def of(a: A): Int }
object Wrappers {
  implied TextOps { def (text: String) loud: String = text.toUpperCase }
  delegate { def (n: Int) half: Int = n / 2 }
  delegate { def (n: Int) third: Int = n / 3 }
  given LongOps { def (n: Long) half: Long = n / 2 }
  given [A] given (rank: Rank[A]) {
    def (a: A) ranked: Int = rank.of(a)
  }
  given ListOps[A](xs: List[A]) {
    // The one after the head.
    def second: A = xs.tail.head

    def third: A = xs.tail.tail.head
  }
  given Sums[A](xs: Set[A]) given (rank: Rank[A]) { def total: Int = xs.map(rank.of).sum; def none = xs.isEmpty }
}
