// test: from=0.18
final case class Clock(now: Int)
final case class Zone(offset: Int)
class Alarm given (clock: Clock)
class Bell(tone: Int) given Clock
class Loud extends (Bell(1) given Clock(0))
class Span(n: Int) { def +(other: Span) given Clock = n }

object Times {
  def now given (clock: Clock): Int = clock.now
  def local given Clock, Zone: Int = now + the[Zone].offset
  def tupled given (Clock, Zone): Int = 0
  def layered(n: Int)
      given (clock: Clock)
      given Zone: Int = n
  def adder given Clock: Int => Int = _ + now

  val clock = Clock(1)
  val zone = Zone(2)
  val one = now given clock
  val two = local given (clock, /* east */ zone)
  val chained = layered(1) given clock given zone
  val applied = (adder given clock)(1)
  val sum = new Span(1) + new Span(2) given clock
  val made = new Alarm given clock
  val empty = new Alarm() given clock
  val inParentheses = new (Bell(2) given clock)

  type Timed[A] = given Clock => A
  type Placed = given (Clock, Zone) => Int => Int
  val timed: Timed[Int] = given c => c.now
  val typed: Timed[Int] = given (c: Clock) => c.now
}
