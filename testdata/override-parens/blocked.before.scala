// test: no-compile
trait Sensor {
  def unit: String // left: cannot be resolved
  def site: String // left: cannot follow
}

object Probe extends Sensor {
  def unit(): String = "C"
  def site(): String = "cellar"
}

object Callers {
  val unknown = missing.Rack.first.unit()
  val function: () => String = Probe.site
}
