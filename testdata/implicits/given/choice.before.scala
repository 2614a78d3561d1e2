// test: from=3.3
package choice

class Vehicle
class Lorry extends Vehicle
trait Label[A]
class Pump
class Boiler(using val pump: Pump)

object Specific {
  implicit val any: Vehicle = new Vehicle // left: which instance
  implicit val heavy: Lorry = new Lorry // left: which instance
  val sent = summon[Vehicle]
}

trait Fallback { implicit def any[A]: Label[A] = new Label[A] {} }
object Label extends Fallback {
  implicit val int: Label[Int] = new Label[Int] {}
  val both = (summon[Label[Int]], summon[Label[Long]])
}

object Forward {
  implicit lazy val boiler: Boiler = new Boiler
  implicit def boilers[A]: List[Boiler] = List(new Boiler(using summon[Pump])) // left: later implicit
  implicit lazy val pump: Pump = new Pump
}
