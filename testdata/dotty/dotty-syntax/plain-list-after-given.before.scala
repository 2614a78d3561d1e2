// test: from=0.13
final case class Clock(now: Int)
object Times {
  def after given (clock: Clock) (delay: Int): Int = clock.now + delay
  def now given Clock: Int = infer[Clock].now
  val soon = (after given Clock(1))(2)
}
