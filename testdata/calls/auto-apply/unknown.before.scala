// test: no-compile
class Gauge {
  def read(): Int = 1
  def level(): Int = 1
  def level_=(value: Int): Unit = ()
}

object Unknown {
  val gauge = new Gauge
  missing.Timer.every(gauge.read) // left: a function may be expected
  missing.Timer.gauge.read // left: cannot tell which method
  missing.Timer.gauge.size
  gauge.level += 1 // left: assigned to
}
