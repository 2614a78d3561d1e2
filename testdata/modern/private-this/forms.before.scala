class Window[+A](private[this] var view: A, private[this] val first: A, private[this] val show: A => String) {
  private[this] var last: A = view
  protected[this] def size = 0
  private [this] val a, b = 1
  def same(other: String) = other.size + this.a
}
object Registry {
  private[this] val all = List(1)
  def count = Registry.all.size
}
