import scala.math.BigDecimal.int2bigDecimal

object Ranges {
  def upTo(n: Int) = (intWrapper(1) to n).map(_ + 1)
  val price: BigDecimal = 3
}
