package constructors

class Clock

class Bare(using clock: Clock)
class Written()(using clock: Clock)
class Several()(using clock: Clock) {
  def this(zone: String) = this()(using new Clock)
  def this(offset: Int)(using clock: Clock) = this()
}
class Sorted[A: Ordering]
class Hidden private (id: Int)(using private val clock: Clock)
case class Stamp(at: Long)(using clock: Clock)
class Member(id: Int, implicit val clock: Clock) // left: one member of a plain list

class Child extends Bare(using new Clock)

object Uses {
  val clock = new Clock
  type Alias = Bare

  val bare = new Bare(using clock)
  val aliased = new Alias(using clock)
  val anonymous = new Bare(using clock) {}
  val written = new Written()(using clock)
  val several = new Several()(using clock)
  val secondary = new Several(1)(using clock)
  val sorted = new Sorted[Int](using Ordering.Int)
  val stamp = Stamp(1)(using clock).copy(2)(using clock)
  val applied = Stamp.apply(1)(using clock)

  def found(using clock: Clock) = (new Bare, new Bare(), new Several, new Several())
}
