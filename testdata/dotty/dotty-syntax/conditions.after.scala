// test: from=0.21
trait Rank[A] { def of(a: A): Int }
object Ranks {
  given lists[A](using Rank[A]): Rank[List[A]] = _ => 0
  given options[A](using each: Rank[A]): Rank[Option[A]] with { def of(a: Option[A]) = a.fold(0)(each.of) }
  given [A, B](using Rank[A])(using Rank[B]): Rank[(A, B)] = _ => 0
  given (using ints: Rank[Int]): Rank[Long] = _ => 0
}
