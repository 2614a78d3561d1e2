object Views {
  def one[A <% Int](a: A): Int = 0
  def bare[A <% Int]: Int = 0
  def several[A: Ordering, B <: AnyRef <% Int <% Long: Numeric](a: A, b: B)(implicit name: String): Int = 0
  def taken[A <% Int](ev: A): Int = 0
  def outer[A <% Int](a: A): Int = {
    def inner[B <% Long](b: B): Int = one(a)
    inner(1L)
  }
  class Box[A <% Int](a: A, size: Int) {
    def this(a: A) = this(a, 1)
  }
  class Hidden[A <% Int] private
}
