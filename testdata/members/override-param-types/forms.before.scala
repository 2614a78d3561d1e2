// test: from=2.12
package overrideparamtypes.forms

object Shapes {
  final case class Point(x: Int, y: Int)
  trait Canvas[C] {
    type Brush
    def plot(at: Point, colour: C): String
    def plot(at: Point): String
    def fill(brush: Brush, area: => List[Point], layers: Int*): String
    def blend[A, B <: A](pairs: Map[A, B])(mix: (A, C) => B): String
    def scale(by: Int, label: String): String
    def scale(by: Double, label: Char): String
    def sorted[A: Ordering](items: List[A])(implicit zero: C): String
    def pick(other: Canvas[C])(brush: other.Brush): String
    def +(n_ : Int = 1): String
  }
}

class Paper extends Shapes.Canvas[(Int, String)] {
  override def plot(at, colour /* RGB */) = colour._2 * at.x
  def plot(at) = at.toString
  override def fill(brush, area, layers) = layers.mkString
  override def blend[K, V <: K](pairs)(mix) = pairs.toString
  override def scale(by: Int, label) = label * by
  override def scale(by, label: Char) = s"$by$label"
  override def sorted[T: Ordering](items)(implicit zero) = items.sorted.mkString
  override def pick(canvas)(brush) = ""
  override def +(n_ = 2) = n_.toString
  override def equals(that) = that == null
}

class Card extends Paper {
  override def plot(where) = where.y.toString
  val byLength = new java.util.Comparator[String] {
    def compare(a, b) = a.length - b.length
  }
  val lambda = List(1).foldLeft(0)((sum, n) => sum + n)
}
