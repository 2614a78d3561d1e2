// test: from=0.12
trait Rank[A] { def of(a: A): Int }
object Ranks {
  given ints: Rank[Int] with { def of(a: Int) = a }
  given texts: Rank[String] with { def of(a: String) = a.length }
  given flags: Rank[Boolean] with { def of(a: Boolean) = 0 }
  given lists[A](using each: Rank[A]): Rank[List[A]] with { def of(a: List[A]) = a.map(each.of).sum }
  given options[A](using each: Rank[A]): Rank[Option[A]] = _.fold(0)(each.of)
  given sets[A](using each: Rank[A]): Rank[Set[A]] = _.map(each.of).sum

  def top(using rank: Rank[Int]): Int = rank.of(9)
  val first = top(using ints)
  val second = top(using ints)

  val instance = 1
  val witness = instance + 1
}
