class Checked[T](value: => T) { def map[S](f: T => S): Checked[S] = new Checked(f(value)) }
class Delayed[T](value: => T) { def map[S](f: T => S): Delayed[S] = new Delayed(f(value)) }

trait Matchers {
  implicit def checked[T](value: => T): Checked[T] = new Checked(value)
  implicit def delayed[T](value: => T): Delayed[T] = new Delayed(value)
}

object Arrays extends Matchers {
  def expected(xs: Array[Int]): Array[Int] = xs.map(_ * 2)
  def converted(xs: Array[Int]): Seq[Int] = xs.map(_ * 2)
  def selected(xs: Array[Int]) = xs.map(_ * 2).length
  def added(xs: Array[Int]) = xs.map(_ * 2).toList
  def open(xs: Array[Int]) = xs.map(_ * 2)
}
