package meters

trait Scale[A] { def factor: Double }

object Units {
  implicit val intScale = new Scale[Int] { def factor = 2.0 }
  def scaled[A <% Double](value: A)(implicit scale: Scale[A]): Double = value * scale.factor
  val enum = 'metric
}
