import scala.language.reflectiveCalls

object Calls {
  def sum(adder: { def add(xs: Int*): Int }) = adder.add(1, 2) // left: repeated or by-name
  def log(logger: { def debug(text: => String): Unit }) = logger.debug("a") // left: repeated or by-name
}
