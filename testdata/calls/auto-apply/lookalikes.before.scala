class Gauge extends Runnable {
  def run(): Unit = ()
  def read(): Int = 1
  def level(): Int = 1
  def level_=(value: Int): Unit = ()
  def origin(implicit office: String): String = office
  override def toString(): String = "gauge"
}

object Lookalikes {
  implicit val office: String = "north"
  val gauge = new Gauge
  import gauge.read

  val fromJava = (gauge.toString, gauge.hashCode, gauge.run, "text".length, 1.getClass, Array(1).clone)
  val onlyImplicits = gauge.origin
  def shadowed(read: Int) = read
  val function: () => Int = read
  def call(f: () => Int) = f()
  call(gauge.read)
}
