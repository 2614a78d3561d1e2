// test: from=0.12
final case class Clock(now: Int)
class Minutes(val n: Int)
object Times {
  type Timed[A] = Clock ?=> A
  type Barred = Clock ?=> Int
  val timed: Timed[Int] = (c: Clock) ?=> c.now
  val short: Timed[Int] = c ?=> c.now
  val ordinary: Clock => Int = implicit c => c.now
  def inferred = { (c: Clock) ?=> c.now }
  val read = timed(using Clock(1))

  implicit val same: CanEqual[Clock, Clock] = CanEqual.canEqualAny
  implicit val mixed: CanEqual[Clock, Int] = CanEqual.derived
  implicit val minutes: Conversion[Int, Minutes] = new Minutes(_)
  val spelledOut: ContextFunction1[Clock, Int] = timed
}
