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
  var onDuty = Probe
  val function: () => String = onDuty.site
}

trait Source { def poll(): Int } // left: needs the `()`
class Fixed(val poll: Int) extends Source

trait Resource { def release: Unit } // left: needs the `()`
class Handle extends Resource { def release(): Unit = () }

object Dependents {
  val source: Source = () => 1
  val releasable: { def release(): Unit } = new Handle
}
