// test: from=0.24
trait Rank[A] { def of(a: A): Int }
trait Marker
final case class Clock(now: Int)

object Ranks:
  given ints as Rank[Int]:
    def of(a: Int) = a
  end ints
  given Rank[String]:
    def of(a: String) = a.length
  end given
  given [A](using Rank[A]) as Rank[List[A]], Marker:
    def of(a: List[A]) = 0
  given clock as Clock = Clock(0)
  inline given precise as _ <: Rank[Char] = _ => 0
  val timed: Clock ?=> Int = (using c: Clock) => c.now
  val all = Ranks

object Users:
  import Ranks.{given _, _}
