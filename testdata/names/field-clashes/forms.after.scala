package clashes

class Counter(_start: Int, step: Int) {
  private[this] var _count = _start
  def start(): Int = _start
  def count(): Int = { _count += step; this._count }
  def text = s"${_count} of ${count()}"
}

object Uses {
  val counter = new Counter(_start = 1, step = 2)
  val first: Int = counter.start() + counter.count()
}
