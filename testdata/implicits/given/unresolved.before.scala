// test: from=3.3 no-compile
package unresolved

import missing.run

class Vehicle
class Lorry extends Vehicle

object Settings { implicit val retries: Int = 3 }

object Rivals {
  implicit val any: Vehicle = new Vehicle // left: cannot be followed
  implicit val heavy: Lorry = new Lorry // left: cannot be followed
  def go() = run()
}

object Main {
  import Settings.*
  def go() = run()
  implicit lazy val name: String = run() // left: later implicit
  implicit def names[A]: List[A] = run() // left: later implicit
  implicit val size: Int = run() // left: library that is missing
}
