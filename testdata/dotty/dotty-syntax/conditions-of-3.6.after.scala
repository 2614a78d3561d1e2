// test: from=0.21 target=3.9 with=given-syntax
trait Rank[A] { def of(a: A): Int }
object Ranks {
  given lists: [A] => Rank[A] => Rank[List[A]] = _ => 0
  given ints: Rank[Int]:
    def of(a: Int) = a
  given Rank[Long] { def of(a: Long) = 0 }
}
