package shop

object Instances { object ByPrice extends Ordering[Int] { def compare(a: Int, b: Int) = a - b } }

object Sorting {
  implicit val ByPrice = Instances.ByPrice
}
