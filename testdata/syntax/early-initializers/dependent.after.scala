package dependent

abstract class Shape(val label: String) { val area: Double; val sides: Int; val summary = s"$label $area $sides" }
trait Loud { println("ready") }

sealed abstract class EarlySquare(val area: Double, val sides: Int) extends Shape("square")
class Square(side: Double) extends EarlySquare(side * side, 4)

sealed abstract class EarlyPolygon(override val area: Double, val sides: Int, name: String) extends Shape(name) {
  def this(fields: (Double, Int), name: String) = this(fields._1, fields._2, name)
}
case class Polygon(name: String, points: List[(Double, Double)]) extends EarlyPolygon({
  val pairs = points.zip(points.tail :+ points.head)
  // The shoelace formula.
  val area = pairs.map { case ((a, b), (c, d)) => a * d - b * c }.sum / 2
  val sides = pairs.size // one for each pair
  (area, sides)
}, name)

sealed abstract class EarlyDot(protected val zero: Int, val area: Double, val sides: Int) extends Shape("dot") {
  def this(fields: (Int, Double, Int)) = this(fields._1, fields._2, fields._3)
}
object Dot extends EarlyDot({ val zero = 0; val (area, sides) = (zero.toDouble, zero); (zero, area, sides) }) {
  def origin: Int = zero
}

sealed abstract class EarlyBanner(early: Unit) extends Loud
object Banner extends EarlyBanner({ val shown = println("first"); () })

object Copies {
  val label = 2.0
  sealed abstract class EarlyCopy(val area: Double, val sides: Int) extends Shape("copy")
  class Copy(of: Shape) extends EarlyCopy(label, of.sides)
}

trait Kit { implicit val scale: Long; val unit: Long = implicitly[Long] }
sealed abstract class EarlySmall(early: Unit, implicit val scale: Long) extends Kit
class Small(size: Long) extends EarlySmall((), size) { def twice: Long = implicitly[Long] * 2 }
sealed abstract class EarlyLarge(early: Unit, implicit val scale: Long, val half: Long) extends Kit {
  def this(fields: (Long, Long)) = this((), fields._1, fields._2)
}
class Large extends EarlyLarge({ implicit val scale: Long = 9L; val half = implicitly[Long] / 2; (scale, half) })
