class Meter(n: Int) {
  import Meter._
  private[this] val half = n / 2 // left: could be picked
  def compare(other: Meter) = other.half
}
object Meter {
  implicit class Ops(meter: Meter) { def half = 0 }
  private[this] implicit val unit: String = "m" // left: could be picked
}
