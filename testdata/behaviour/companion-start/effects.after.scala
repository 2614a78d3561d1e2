case class Driver(name: String)
object Driver {
  println("drivers loaded")
  val default = Driver("none")
}

case class Quiet(name: String)
object Quiet {
  private val cache = collection.mutable.Map.empty[String, Quiet]
  cache("a") = Quiet("a")
}

object Garage {
  val first = new Driver("first")
  val quiet = Quiet("b")
  def nameOf(driver: Driver) = driver match { case Driver(name) => name } // left: runs the initializer
}
