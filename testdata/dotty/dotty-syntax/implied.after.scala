// test: from=0.14
trait Rank[A] { def of(a: A): Int }
trait Marker
trait Named[A]
final case class Depth(n: Int)
final class Ticket { var isUsed = false }
trait Office { def stamp: Ticket }

object Ranks {
  given ints: Rank[Int] with { def of(a: Int) = a }
  given Rank_String_instance: Rank[String] with { def of(a: String) = a.length }
  private given both: Rank[Long] with Marker with { def of(a: Long) = 1 }
  given anyName[A]: Named[A] with {}
  given pairs[A, B](using Rank[A], Rank[B]): Rank[(A, B)] with {
    def of(a: (A, B)) = summon[Rank[A]].of(a._1) + summon[Rank[B]].of(a._2)
  }
  given lists[A] // of anything that has a rank
      (using each: Rank[A]): Rank[List[A]] with { def of(a: List[A]) = a.size }
  given [A](using Rank[A]): Rank[Option[A]] = _ => 0
  given (using Marker): Rank[Char] = _ => 0

  given Depth = Depth(0)
  given fresh(using DummyImplicit): Ticket = new Ticket
  val byInventedName = Rank_String_instance.of("a")
}

object Queue {
  given (using DummyImplicit): Ticket = new Ticket
}

object Users {
  import Ranks.given, Queue.given
  import Ranks.{ints, lists}
  export Queue.given
}
