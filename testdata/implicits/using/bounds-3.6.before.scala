// test: target=3.6
package bounds

class Sorted[A: Ordering] {
  def this(size: Int) = this()(implicitly[Ordering[A]])
}

object Bounds {
  val sorted = new Sorted[Int]()(Ordering.Int)
}
