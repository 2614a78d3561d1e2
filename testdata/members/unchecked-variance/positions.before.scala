class Tree[+A, -K, +F[_]] {
  class Leaf(value: A, key: K, onValue: A => Int, many: A*) {
    def this(values: List[A]) = this(values.head, ???, _ => 0)
  }
  private[this] class Hidden(value: A) { def put(other: A): Int = 1 }
  protected[this] def put(value: A, all: F[Int]): K = ???
  protected[this] var cached: Option[A] = None
  protected[this] type Element = A
  protected[this] def widen[B >: A](value: B): Array[A] = ???
  private[this] def own(value: A): Int = 1
  def size: Int = {
    class Local(value: A)
    1
  }
}
