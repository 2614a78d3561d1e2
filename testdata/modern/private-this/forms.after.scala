class Window[+A](private var view: A, private val first: A, show: A => String) {
  private var last: A = view
  protected def size = 0
  private val a, b = 1
  def same(other: String) = other.size + this.a
}
object Registry {
  private val all = List(1)
  def count = Registry.all.size
}
