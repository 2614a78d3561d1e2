import scala.concurrent.{Await, Future}
import scala.concurrent.ExecutionContext.Implicits.global
import scala.concurrent.duration._

object Stocktake extends App {
  import scala.collection.mutable

  // The shop to count.
  private val shop = args.headOption.getOrElse("east")
  implicit val patience: Duration = 2.seconds
  val seen = mutable.Buffer.empty[String]

  case class Count(shop: String, crates: Int)

  def note(text: String): Unit = seen += text

  /** Needs nothing of the run. */
  def double(n: Int): Int = n * 2

  note("""first
second""")
  println(Await.result(Future(Count(shop, double(6))), implicitly[Duration])) // waits
}

object Short extends App { println(args.length) }

object Empty extends App

trait Named { def name: String }

object First extends App with Named {
  val name = "first"
  println(name)
}

object Last extends Named with App {
  def name = "last"
  println(name)
}
