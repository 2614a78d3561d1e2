package dependent

abstract class Shape(val label: String) { val area: Double; val sides: Int; val summary = s"$label $area $sides" }
trait Loud { println("ready") }

class Square(side: Double) extends {
  val area = side * side
  val sides = 4
} with Shape("square")

case class Polygon(name: String, points: List[(Double, Double)]) extends {
  private val pairs = points.zip(points.tail :+ points.head)
  // The shoelace formula.
  override val area = pairs.map { case ((a, b), (c, d)) => a * d - b * c }.sum / 2
  val sides = pairs.size // one for each pair
} with Shape(name)

object Dot extends { private val zero = 0; val (area, sides) = (zero.toDouble, zero) } with Shape("dot") {
  def origin: Int = zero
}

object Banner extends { private val shown = println("first") } with Loud

object Copies {
  val label = 2.0
  class Copy(of: Shape) extends { val area = label; val sides = of.sides } with Shape("copy")
}

trait Kit { implicit val scale: Long; val unit: Long = implicitly[Long] }
class Small(size: Long) extends { implicit val scale = size } with Kit { def twice: Long = implicitly[Long] * 2 }
class Large extends { implicit val scale: Long = 9L; val half = implicitly[Long] / 2 } with Kit
