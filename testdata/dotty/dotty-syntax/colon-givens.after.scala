// test: from=0.20
trait Rank[A] { def of(a: A): Int }
trait Marker
trait Tag[A]
final case class Clock(now: Int)

object Ranks {
  given ints: Rank[Int] with { def of(a: Int) = a }
  given Rank[String] with { def of(a: String) = a.length }
  given both: Rank[Long] with Marker with { def of(a: Long) = 0 }
  given bytes: Rank[Byte] with
    def of(a: Byte) = 0
  given Rank[Char] with // no opener
    def of(a: Char) = 0
  given [A](using Rank[A]): Rank[List[A]] = _ => 0
  given empty: Tag[Int] with {}
  given Tag[List[Int]] with {}
  given given_Tag_List2: Tag[List[String]] with {}
  given Clock = Clock(0)
  transparent inline given precise: Tag[Char] = new Tag[Char] {}
  transparent inline def narrow: Any = 1

  def now(using clock: Clock): Int = clock.now
  def later(using Clock): Int = now(using Clock(1))
  type Timed = Clock ?=> Int
  type OfFunction = (Int => Int) ?=> Int
  type OfTuple = ((Int, Int)) ?=> Int
  val timed: Timed = (c: Clock) ?=> c.now

  def named(any: Any) = any match {
    case c @ given Clock => now + c.now
    case Some(given Clock) => now
  }
  def each(clocks: List[Clock]) = for { c @ given Clock <- clocks } yield now
}
