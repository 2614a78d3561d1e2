// test: from=3.3
package fields

case class Unit2(name: String)
class Tally { var count = 0 }

object Sides extends Enumeration {
  val Left: Value = Value
  implicit val Preferred: Value = Left
  implicit val order: Ordering[Int] = Ordering.Int.reverse
}

class Copied extends Cloneable {
  implicit val tally: Tally = new Tally
  implicit val unit: Unit2 = Unit2("m")
}

class Listed {
  implicit val unit: Unit2 = Unit2("m")
  implicit def limit: Int = 3 // left: reflection
}
class LookedUp {
  implicit val unit: Unit2 = Unit2("m")
  implicit val limit: Int = 3
}
class MethodsListed {
  implicit val start: Long = System.nanoTime() // left: reflection
}
class NotInspected {
  implicit val unit: Unit2 = Unit2("m")
}

object Inspector {
  def names(any: AnyRef) = any.getClass.getDeclaredFields.map(_.getName)
  val listed = names(new Listed)
  val one = classOf[LookedUp].getDeclaredField("unit")
  val methods = classOf[MethodsListed].getMethods
}
