package clashes

class Counter(start: Int, step: Int) {
  private[this] var count = start
  def start(): Int = start
  def count(): Int = { count += step; this.count }
  def text = s"$count of ${count()}"
}

object Uses {
  val counter = new Counter(start = 1, step = 2)
  val first: Int = counter.start() + counter.count()
}
