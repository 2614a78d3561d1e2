// test: from=0.13
final case class Clock(now: Int)
object Times {
  def after(using clock: Clock)(delay: Int): Int = clock.now + delay
  def now(using Clock): Int = summon[Clock].now
  val soon = after(using Clock(1))(2)
}
