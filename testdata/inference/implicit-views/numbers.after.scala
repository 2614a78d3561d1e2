object Methods {
  implicit def small(n: Int): String = "int"
  implicit val large: Long => String = _ => "long"
  val text: String = 5
  def fits(n: BigInt) = n >= Byte.MinValue
  def isNumber(all: List[Double]) = all.collect { case one @ 1 => !one.isNaN }
}

object Values {
  implicit val small: Int => String = _ => "int"
  implicit val large: Long => String = _ => "long"
  val text: String = small(5)
}
