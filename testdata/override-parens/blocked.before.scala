// test: no-compile
trait Sensor {
  def unit: String
  def site: String
}

object Probe extends Sensor {
  def unit(): String = "C" // left: cannot be resolved
  def site(): String = "cellar" // left: cannot follow
}

object Callers {
  val unknown = missing.Rack.first.unit()
  val function: () => String = Probe.site
}
