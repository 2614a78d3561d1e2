// test: from=0.20
trait Rank[A] { def of(a: A): Int }
trait Marker
trait Tag[A]
final case class Clock(now: Int)

object Ranks {
  given ints: Rank[Int] { def of(a: Int) = a }
  given Rank[String] { def of(a: String) = a.length }
  given both: Rank[Long], Marker { def of(a: Long) = 0 }
  given bytes: Rank[Byte] with
    def of(a: Byte) = 0
  given Rank[Char] // no opener
    def of(a: Char) = 0
  given [A](given Rank[A]): Rank[List[A]] = _ => 0
  given empty: Tag[Int]
  given Tag[List[Int]]
  given Tag[List[String]]
  given Clock = Clock(0)
  inline given precise <: Tag[Char] = new Tag[Char] {}
  inline def narrow <: Any = 1

  def now(given clock: Clock): Int = clock.now
  def later(given Clock): Int = now(given Clock(1))
  type Timed = (given Clock) => Int
  type OfFunction = (given Int => Int) => Int
  type OfTuple = (given (Int, Int)) => Int
  val timed: Timed = (given c: Clock) => c.now

  def named(any: Any) = any match {
    case given c: Clock => now + c.now
    case Some(given _: Clock) => now
  }
  def each(clocks: List[Clock]) = for { given c: Clock <- clocks } yield now
}
