// test: from=3.3
class Vec {
  def plus(other: Vec): Vec = this
  def at(x: Int, y: Int): Vec = this
  def pair(p: (Int, Int)): Vec = this
  def each(f: Int => Int): Vec = this
  infix def dot(other: Vec): Int = 0
  def +(other: Vec): Vec = this
  def size: Int = 0
}
case class Link(from: Int, to: Int)
type Or[A, B] = Either[A, B]

object Calls {
  val v = Vec()
  extension (n: Int) def times(m: Int): Int = n * m
  v.plus(v).plus(v)
  (v + v).plus(v + v)
  v.at(1, 2)
  v.pair((1, 2))
  v.each(_ + 1)
  (v each { n => n }).plus(v)
  v `plus` v
  v dot v
  v.plus(v).size
  v.plus( // next
    v)
  List(v).reduce(_.plus(_))
  List(v).map(v `plus` _ + v)
  2.times(3) max 4
  v eq v
  v.equals(v)
  val id: Or[Or[Int, String], Long] = Right(1L)
  val Link(a, b) = Link(1, 2)
}
