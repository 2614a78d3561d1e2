// test: from=0.21
trait Rank[A] { def of(a: A): Int }
object Ranks {
  given lists[A]: Rank[A] => Rank[List[A]] = _ => 0
  given options[A]: (each: Rank[A]) => Rank[Option[A]] { def of(a: Option[A]) = a.fold(0)(each.of) }
  given [A, B]: Rank[A] => Rank[B] => Rank[(A, B)] = _ => 0
  given (ints: Rank[Int]) => Rank[Long] = _ => 0
}
