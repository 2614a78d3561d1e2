package meters

trait Scale[A] { def factor: Double }

object Units {
  implicit val intScale: Scale[Int] = new Scale[Int] { def factor = 2.0 }
  def scaled[A](value: A)(implicit ev: A => Double, scale: Scale[A]): Double = ev(value) * scale.factor
  val `enum` = Symbol("metric")
}
