// test: from=3.3
package fields

case class Unit2(name: String)
class Tally { var count = 0 }

object Sides extends Enumeration {
  val Left: Value = Value
  val Preferred: Value = Left
  given Value = Preferred
  given order: Ordering[Int] = Ordering.Int.reverse
}

class Copied extends Cloneable {
  val tally: Tally = new Tally
  given Tally = tally
  given unit: Unit2 = Unit2("m")
}

class Listed {
  val unit: Unit2 = Unit2("m")
  given Unit2 = unit
  implicit def limit: Int = 3 // left: reflection
}
class LookedUp {
  val unit: Unit2 = Unit2("m")
  given Unit2 = unit
  given limit: Int = 3
}
class MethodsListed {
  implicit val start: Long = System.nanoTime() // left: reflection
}
class NotInspected {
  given unit: Unit2 = Unit2("m")
}

object Inspector {
  def names(any: AnyRef) = any.getClass.getDeclaredFields.map(_.getName)
  val listed = names(new Listed)
  val one = classOf[LookedUp].getDeclaredField("unit")
  val methods = classOf[MethodsListed].getMethods
}
