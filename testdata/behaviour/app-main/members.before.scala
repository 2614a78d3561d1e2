object Server extends App {
  val host = "localhost"
  val port = args(0).toInt
  var requests = 0
  val banner = s"$host:$port"
  println(banner)
}

object Client {
  def address = Server.host + ":" + Server.port
  def count(): Unit = Server.requests += 1
}

object Early extends App {
  report()
  val started = System.nanoTime()
  def report(): Unit = println(() => started)
}

object Overloaded extends App {
  val lines = new StringBuilder
  def show(n: Int): Unit = lines.append(n)
  def show(text: String): Unit = lines.append(text)
  show(1)
}

object Imports extends App {
  println("start")
  import scala.math.BigInt
  import scala.util.Try
  def parse(text: String) = Try(text.toInt)
  val big = BigInt(args.length)
  import big.bitLength
  println(parse("1").map(_ + bitLength))
}

object Sorter extends App {
  println("sorting")
  implicit object Descending extends Ordering[Int] { def compare(a: Int, b: Int) = b - a }
  class Ranking(ns: List[Int]) { def top = ns.min }
  println(List(1, 2).sorted)
}

object Rivals extends App { // left: found by the statements above it
  println(List(1, 2).sorted)
  implicit object Descending extends Ordering[Int] { def compare(a: Int, b: Int) = b - a }
  println(List(1, 2).sorted)
}

object Inherited extends App {
  println("start")
  def toString(n: Int) = "#" + n
  println(toString(1) + toString())
}
