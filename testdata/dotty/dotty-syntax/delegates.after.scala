// test: from=0.17
trait Rank[A] { def of(a: A): Int }
final class Ticket { var isUsed = false }

object Ranks {
  given ints: Rank[Int] with { def of(a: Int) = a }
  given lists[A](using each: Rank[A]): Rank[List[A]] with { def of(a: List[A]) = a.map(each.of).sum }
  given Ticket = new Ticket
  given texts: Rank[String] with { def of(a: String) = a.length }
  given Rank_Char_given: Rank[Char] = _ => 0
  given [A](using /* each */ Rank[A]): Rank[Set[A]] = _ => 0
  given (using Ticket): Rank[Long] with {
    def of(a: Long) = 0
  }
  val byInventedName = Rank_Char_given

  inline def pick[A]: Int = scala.compiletime.summonFrom { case rank: Rank[A] => 1; case _ => 0 }
  inline def choose[A]: Int = scala.compiletime.summonFrom { case _: Rank[A] => 1 }
  inline def take[A]: Int = scala.compiletime.summonFrom { case _: Rank[A] => 1 }
}

object Users {
  import Ranks.given
  import Ranks.given
  import Ranks.{given Rank[Int], given Ticket}
  import Ranks.{given Rank[String], given Rank[Char]}
  import Ranks.{ints => _, given}
}
