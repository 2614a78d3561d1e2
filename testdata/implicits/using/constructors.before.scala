package constructors

class Clock

class Bare(implicit clock: Clock)
class Written()(implicit clock: Clock)
class Several(implicit clock: Clock) {
  def this(zone: String) = this()(new Clock)
  def this(offset: Int)(implicit clock: Clock) = this()
}
class Sorted[A: Ordering]
class Hidden private (id: Int)(implicit private val clock: Clock)
case class Stamp(at: Long)(implicit clock: Clock)
class Member(id: Int, implicit val clock: Clock) // left: one member of a plain list

class Child extends Bare()(new Clock)

object Uses {
  val clock = new Clock
  type Alias = Bare

  val bare = new Bare()(clock)
  val aliased = new Alias()(clock)
  val anonymous = new Bare()(clock) {}
  val written = new Written()(clock)
  val several = new Several()(clock)
  val secondary = new Several(1)(clock)
  val sorted = new Sorted[Int]()(Ordering.Int)
  val stamp = Stamp(1)(clock).copy(2)(clock)
  val applied = Stamp.apply(1)(clock)

  def found(implicit clock: Clock) = (new Bare, new Bare(), new Several, new Several())
}
