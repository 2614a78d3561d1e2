import scala.annotation.unchecked.uncheckedVariance

class Tree[+A, -K, +F[_]] {
  class Leaf(value: A @uncheckedVariance, key: K, onValue: A => Int, many: A @uncheckedVariance*) {
    def this(values: List[A @uncheckedVariance]) = this(values.head, ???, _ => 0)
  }
  private[this] class Hidden(value: A @uncheckedVariance) { def put(other: A): Int = 1 }
  protected[this] def put(value: A @uncheckedVariance, all: F[Int] @uncheckedVariance): K @uncheckedVariance = ???
  protected[this] var cached: Option[A @uncheckedVariance] = None
  protected[this] type Element = A @uncheckedVariance
  protected[this] def widen[B >: A](value: B): Array[A @uncheckedVariance] = ???
  private[this] def own(value: A): Int = 1
  def size: Int = {
    class Local(value: A @uncheckedVariance)
    1
  }
}
