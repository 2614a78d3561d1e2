// test: target=3.6
package bounds

class Sorted[A: Ordering] {
  def this(size: Int) = this(using implicitly[Ordering[A]])
}

object Bounds {
  val sorted = new Sorted[Int](using Ordering.Int)
}
