trait Sensor {
  def read(): String
  def unit: String
  def tag[T](): String
  def site: String
}

class Probe(val site: String) extends Sensor {
  def read() = "21"
  def unit: String = "C"
  def tag[T]() = "probe"
  def unary_! : Boolean = false
  override def toString = "probe"
}

class Finer extends Probe("attic") {
  override def read() = super.read() + ".0"
}

trait Sized { def size(): Int }
class Store { def size(): Int = 1 }
class SizedStore extends Store with Sized

class Lines extends Iterator[Int] {
  def hasNext = true
  def next() = 1
}

class Job extends Runnable { def run = () }

object Callers {
  val probe = new Probe("cellar")
  val sensor: Sensor = probe
  val gained = probe.read() + probe.read() + s"${probe.read()}" + probe.tag[Int]()
  val lost = probe.unit + probe.unit + (probe.unit) + sensor.site + new Store().size()
  val function: () => String = probe.read
  val library = new Lines().hasNext && new Lines().next() > 0
}
