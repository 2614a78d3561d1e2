// test: from=0.24
trait Rank[A] { def of(a: A): Int }
trait Marker
final case class Clock(now: Int)

object Ranks:
  given ints: Rank[Int] with
    def of(a: Int) = a
  end ints
  given Rank[String] with
    def of(a: String) = a.length
  end given
  given [A](using Rank[A]): Rank[List[A]] with Marker with
    def of(a: List[A]) = 0
  given clock: Clock = Clock(0)
  transparent inline given precise: Rank[Char] = _ => 0
  val timed: Clock ?=> Int = (c: Clock) ?=> c.now
  val all = Ranks

object Users:
  import Ranks.{given, _}
