case class Point(x: Int, y: Int)
object Point {
  def pair(point: Point) = unapply(point).get
  def pairs(points: List[Point]) = points.map(Point.unapply(_))
  def infix(point: Point) = Point unapply point // left: no longer returns
}
