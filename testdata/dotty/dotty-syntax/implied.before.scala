// test: from=0.14
trait Rank[A] { def of(a: A): Int }
trait Marker
trait Named[A]
final case class Depth(n: Int)
final class Ticket { var isUsed = false }
trait Office { def stamp: Ticket }

object Ranks {
  implied ints for Rank[Int] { def of(a: Int) = a }
  implied for Rank[String] { def of(a: String) = a.length }
  private implied both for Rank[Long], Marker { def of(a: Long) = 1 }
  implied anyName[A] for Named[A]
  implied pairs[A, B] given Rank[A], Rank[B] for Rank[(A, B)] {
    def of(a: (A, B)) = the[Rank[A]].of(a._1) + the[Rank[B]].of(a._2)
  }
  implied lists[A] // of anything that has a rank
      given (each: Rank[A])
      for Rank[List[A]] { def of(a: List[A]) = a.size }
  implied [A] given Rank[A] for Rank[Option[A]] = _ => 0
  implied given Marker for Rank[Char] = _ => 0

  implied for Depth = Depth(0)
  implied fresh for Ticket = new Ticket
  val byInventedName = Rank_String_instance.of("a")
}

object Queue {
  implied for Ticket = new Ticket
}

object Users {
  import implied Ranks._, Queue._
  import implied Ranks.{ints, lists}
  export implied Queue._
}
