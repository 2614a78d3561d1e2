class Log(val name: String)

object Evidence {
  extension [A: Ordering](items: List[A]) {
    def least: A = items.min
  }

  extension [A](items: Vector[A])(using Ordering[A]) {
    def lowest(count: Int): Vector[A] = items.sorted.take(count)
  }

  extension [A](items: Set[A])(using num: Numeric[A]) {
    def total: A = items.sum
    def doubled: A = num.plus(items.total, items.total)
  }

  implicit class Local(n: Int)(implicit log: Log) { // left: another implicit argument
    def logName: String = log.name
    def inner: String = { implicit val other: Log = new Log("other"); logName }
  }

  implicit class Both(text: String)(implicit outer: Log) { // left: another implicit argument
    def nearest(implicit inner: Log): Log = implicitly[Log]
  }

  implicit class Related[A](pair: (A, A))(implicit order: Ordering[A], num: Numeric[A]) { // left: another implicit argument
    def isSorted: Boolean = order.lteq(pair._1, pair._2)
    def isUnsorted: Boolean = !isSorted
  }

  implicit class Passed(c: Char)(implicit log: Log) { // left: explicit arguments
    def wide(implicit width: Int): Int = width
  }
  def width(implicit log: Log) = 'c'.wide(3)
}
