// test: from=0.12
trait Rank[A] { def of(a: A): Int }
object Ranks {
  witness ints for Rank[Int] { def of(a: Int) = a }
  witness texts of Rank[String] { def of(a: String) = a.length }
  instance flags of Rank[Boolean] { def of(a: Boolean) = 0 }
  instance lists[A] with (each: Rank[A]) of Rank[List[A]] { def of(a: List[A]) = a.map(each.of).sum }
  instance def options[A] with (each: Rank[A]): Rank[Option[A]] = _.fold(0)(each.of)
  given sets[A] with (each: Rank[A]) as Rank[Set[A]] = _.map(each.of).sum

  def top with (rank: Rank[Int]): Int = rank.of(9)
  val first = top with ints
  val second = top.with(ints)

  val instance = 1
  val witness = instance + 1
}
