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

trait Fallback { given any[A]: Label[A] = new Label[A] {} }
object Label extends Fallback {
  given int: Label[Int] = new Label[Int] {}
  val both = (summon[Label[Int]], summon[Label[Long]])
}

object Forward {
  lazy val boiler: Boiler = new Boiler
  given Boiler = boiler
  implicit def boilers[A]: List[Boiler] = List(new Boiler(using summon[Pump])) // left: later implicit
  given pump: Pump = new Pump
}
