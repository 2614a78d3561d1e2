case class Point(x: Int, y: Int)
object Point {
  def pair(point: Point) = Option(point).map(p => (p.x, p.y)).get
  def pairs(points: List[Point]) = points.map(Option(_).map(p => (p.x, p.y)))
  def infix(point: Point) = Point unapply point // left: no longer returns
}
