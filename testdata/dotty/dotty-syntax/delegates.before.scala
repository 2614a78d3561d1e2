// test: from=0.17
trait Rank[A] { def of(a: A): Int }
final class Ticket { var isUsed = false }

object Ranks {
  delegate ints for Rank[Int] { def of(a: Int) = a }
  delegate lists[A] for Rank[List[A]] given (each: Rank[A]) { def of(a: List[A]) = a.map(each.of).sum }
  delegate for Ticket = new Ticket
  given texts as Rank[String] { def of(a: String) = a.length }
  given as Rank[Char] = _ => 0
  given [A] as Rank[Set[A]] given /* each */ Rank[A] = _ => 0
  given as Rank[Long] given Ticket
  {
    def of(a: Long) = 0
  }
  val byInventedName = Rank_Char_given

  inline def pick[A]: Int = implicit match { case rank: Rank[A] => 1; case _ => 0 }
  inline def choose[A]: Int = delegate match { case _: Rank[A] => 1 }
  inline def take[A]: Int = given match { case _: Rank[A] => 1 }
}

object Users {
  import delegate Ranks._
  import given Ranks._
  import delegate Ranks.{for Rank[Int], Ticket}
  import given Ranks.{_: Rank[String] | Rank[Char]}
  import given Ranks.{ints => _, _}
}
