package autoapply.expectedtypes

object Timers {
  def next(): Int = 1
  def job(): Runnable = () => ()
  def every(source: () => Int): String = "function"
  def every(value: Int): String = "value"

  // One overload takes a plain value, so these are calls.
  val period = every(next())
  val thread = new Thread(job())

  def log(text: String): Unit = ()
  def log(): Unit = ()
  val sink: java.util.function.Consumer[_ >: String] = log

  val pair: (Int, () => Int) = (1, next)
  val sources: List[() => Int] = List(next)
}
