// test: target=3.4
case class Point(x: Int)

object Pairs {
  implicit class Vec(p: (Int, Int)) {
    def ++(other: (Int, Int)) = (p._1 + other._1, p._2 + other._2)
    def *:(factor: Int) = (p._1 * factor, p._2 * factor)
    def apply(axis: Int) = if (axis == 1) p._1 else p._2
    def reverse = (-p._1, -p._2)
    def head = p._2
    def take(axis: String) = p._1
    def map(f: Int => Int) = (f(p._1), f(p._2))
    def norm = p._1 + p._2
  }
  implicit class Axes(p: Point) { def _1 = -p.x; def _2 = 0 }

  val v = (1, 2)
  val shadowed = (Vec(v) ++ v, 2 *: Vec(v), Vec(v)(1), Vec(v).reverse, List(v).map(Vec(_).head), Axes(Point(1))._1)
  val kept = (v.take("x"), v.map(_ + 1), v.norm, Point(1)._2)
}
