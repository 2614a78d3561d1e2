// test: from=0.12
final case class Clock(now: Int)
class Minutes(val n: Int)
object Times {
  type Timed[A] = implicit Clock => A
  type Barred = Clock |=> Int
  val timed: Timed[Int] = implicit (c: Clock) => c.now
  val short: Timed[Int] = implicit c => c.now
  val ordinary: Clock => Int = implicit c => c.now
  def inferred = { implicit c: Clock => c.now }
  val read = timed(Clock(1))

  implicit val same: Eq[Clock, Clock] = Eq.eqAny
  implicit val mixed: Eq[Clock, Int] = Eq
  implicit val minutes: ImplicitConverter[Int, Minutes] = new Minutes(_)
  val spelledOut: ImplicitFunction1[Clock, Int] = timed
}
