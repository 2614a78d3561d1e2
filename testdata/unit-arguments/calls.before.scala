import scala.concurrent.Promise

class Box(value: Any)

object Calls {
  def log(value: Any): Int = 1
  def none(): Int = 1
  def many(values: Any*): Int = 1
  val a = log()
  val b = none() + many()
  val c = Promise[Unit]().success()
  val d: Either[String, Unit] = Right()
  val e = new Box()
}
