object Server {
  val host = "localhost"

  def main(args: Array[String]): Unit = {
    this.args = args
    port // computes the lazy value
    requests = 0
    val banner = s"$host:$port"
    println(banner)
  }

  private var args: Array[String] = _

  lazy val port = args(0).toInt

  var requests: Int = _
}

object Client {
  def address = Server.host + ":" + Server.port
  def count(): Unit = Server.requests += 1
}

object Early {
  def main(args: Array[String]): Unit = {
    report()
    started // computes the lazy value
  }

  lazy val started = System.nanoTime()
  def report(): Unit = println(() => started)
}

object Overloaded {
  def main(args: Array[String]): Unit = {
    lines // computes the lazy value
    show(1)
  }

  lazy val lines = new StringBuilder

  def show(n: Int): Unit = lines.append(n)

  def show(text: String): Unit = lines.append(text)
}

object Imports {
  def main(args: Array[String]): Unit = {
    println("start")
    import scala.math.BigInt
    import scala.util.Try
    def parse(text: String) = Try(text.toInt)
    val big = BigInt(args.length)
    import big.bitLength
    println(parse("1").map(_ + bitLength))
  }
}

object Sorter {
  implicit object Descending extends Ordering[Int] { def compare(a: Int, b: Int) = b - a }

  def main(args: Array[String]): Unit = {
    println("sorting")
    println(List(1, 2).sorted)
  }

  class Ranking(ns: List[Int]) { def top = ns.min }
}

object Rivals extends App { // left: found by the statements above it
  println(List(1, 2).sorted)
  implicit object Descending extends Ordering[Int] { def compare(a: Int, b: Int) = b - a }
  println(List(1, 2).sorted)
}

object Inherited {
  def main(args: Array[String]): Unit = {
    println("start")
    println(toString(1) + toString())
  }

  def toString(n: Int) = "#" + n
}
