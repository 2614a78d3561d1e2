// test: from=0.18
final case class Clock(now: Int)
final case class Zone(offset: Int)
class Alarm(using clock: Clock)
class Bell(tone: Int)(using Clock)
class Loud extends Bell(1)(using Clock(0))
class Span(n: Int) { def +(other: Span)(using Clock) = n }

object Times {
  def now(using clock: Clock): Int = clock.now
  def local(using Clock, Zone): Int = now + summon[Zone].offset
  def tupled(using (Clock, Zone)): Int = 0
  def layered(n: Int)
      (using clock: Clock)
      (using Zone): Int = n
  def adder(using Clock): Int => Int = _ + now

  val clock = Clock(1)
  val zone = Zone(2)
  val one = now(using clock)
  val two = local(using clock, /* east */ zone)
  val chained = layered(1)(using clock)(using zone)
  val applied = adder(using clock)(1)
  val sum = (new Span(1) + new Span(2))(using clock)
  val made = new Alarm(using clock)
  val empty = new Alarm(using clock)
  val inParentheses = new Bell(2)(using clock)

  type Timed[A] = Clock ?=> A
  type Placed = (Clock, Zone) ?=> Int => Int
  val timed: Timed[Int] = c ?=> c.now
  val typed: Timed[Int] = (c: Clock) ?=> c.now
}
