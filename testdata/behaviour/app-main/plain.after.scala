import scala.concurrent.{Await, Future}
import scala.concurrent.ExecutionContext.Implicits.global
import scala.concurrent.duration._

object Stocktake {
  import scala.collection.mutable

  def main(args: Array[String]): Unit = {
    // The shop to count.
    val shop = args.headOption.getOrElse("east")
    implicit val patience: Duration = 2.seconds
    val seen = mutable.Buffer.empty[String]

    def note(text: String): Unit = seen += text

    /** Needs nothing of the run. */
    def double(n: Int): Int = n * 2

    note("""first
second""")
    println(Await.result(Future(Count(shop, double(6))), implicitly[Duration])) // waits
  }

  case class Count(shop: String, crates: Int)
}

object Short { def main(args: Array[String]): Unit = { println(args.length) } }

object Empty {
  def main(args: Array[String]): Unit = ()
}

trait Named { def name: String }

object First extends Named {
  val name = "first"

  def main(args: Array[String]): Unit = {
    println(name)
  }
}

object Last extends Named {
  def name = "last"

  def main(args: Array[String]): Unit = {
    println(name)
  }
}
