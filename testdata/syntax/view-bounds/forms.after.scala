object Views {
  def one[A](a: A)(implicit ev: A => Int): Int = 0
  def bare[A](implicit ev: A => Int): Int = 0
  def several[A: Ordering, B <: AnyRef](a: A, b: B)(implicit ev: B => Int, ev2: B => Long, ev3: Numeric[B], name: String): Int = 0
  def taken[A](ev: A)(implicit ev2: A => Int): Int = 0
  def outer[A](a: A)(implicit ev: A => Int): Int = {
    def inner[B](b: B)(implicit ev2: B => Long): Int = one(a)
    inner(1L)
  }
  class Box[A](a: A, size: Int)(implicit ev: A => Int) {
    def this(a: A)(implicit ev: A => Int) = this(a, 1)
  }
  class Hidden[A] private (implicit ev: A => Int)
}
