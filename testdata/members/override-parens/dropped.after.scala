package overrideparens.dropped

trait Sensor { def site: String; def apply: Int }
class Probe extends Sensor { def site: String = "cellar"; def apply: Int = 1 }
class Spare extends Probe { override def site = "attic" }

object Callers {
  val probe = new Probe
  val inherited = new Spare().site
  val implied = probe.apply
  val function: () => String = () => probe.site
}
