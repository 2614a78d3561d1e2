case class Point(x: Int, y: Int)
object Point {
  def pair(point: Point) = Option(point).map(value => (value.x, value.y)).get
  def pairs(points: List[Point]) = points.map(Option(_).map(value => (value.x, value.y)))
  def infix(point: Point) = Point unapply point // left: no longer returns
}
