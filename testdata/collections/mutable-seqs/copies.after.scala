// test: from=2.12
import scala.collection.JavaConverters._
import scala.collection.mutable.{ArrayBuffer, ListBuffer}

object Main {
  def sum(all: Int*): Int = all.sum
  def evens(n: Int): Seq[Int] = {
    val found = ArrayBuffer[Int]()
    for (i <- 0 to n if i % 2 == 0) found += i
    found.toIndexedSeq
  }
  def countdown(n: Int): Seq[Int] = {
    val found = new ListBuffer[Int]
    def visit(i: Int): Unit = if (i > 0) { found += i; visit(i - 1) }
    visit(n)
    if (n > 5) found.toSeq else found.reverse.toSeq
  }
  def trimmed(all: java.util.List[String]): Seq[String] = all.asScala.map(_.trim).toSeq
  def parts(text: String): Seq[String] = text.split(",")
  def listed(all: ArrayBuffer[Int]): List[Int] = List(all.toSeq: _*)

  def main(args: Array[String]): Unit = {
    val numbers = ArrayBuffer(1, 2)
    val total = sum(numbers.toSeq: _*)
    numbers += 3
    val all = List(evens(4), countdown(2), trimmed(java.util.Arrays.asList(" a")), parts("a,b"), listed(numbers))
    println(total + all.map(_.mkString).mkString(" ") + List(numbers).map(x => sum(x.toSeq: _*)))
  }
}
