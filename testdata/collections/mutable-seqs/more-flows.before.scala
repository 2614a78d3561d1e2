// test: from=2.12
import scala.collection.JavaConverters._
import scala.collection.mutable

class Row(values: Any*) { def getAs[T](i: Int): T = values(i).asInstanceOf[T] }
class Table(val rows: Seq[Seq[Int]]) {
  def this(row: mutable.Buffer[Int], width: Int) = this(Seq(row))
}

object Main {
  private val seen = mutable.ListBuffer.empty[Seq[Int]]
  private var maybe: Option[IndexedSeq[Int]] = None
  def names(all: java.util.List[String]): Seq[String] = all.asScala
  def longest(all: Seq[String], least: Int = 0): String = all.maxBy(_.length)
  def nothing(): Seq[Int] = { val none: mutable.Buffer[Int] = null; none }
  def early(all: mutable.Buffer[Int]): Seq[Int] = { if (all.nonEmpty) return all; Nil }
  def folded(all: mutable.Buffer[Int]) = List(1).foldLeft(Seq.empty[Int])((_, _) => all)
  def orElse(all: mutable.Buffer[Int]): Seq[Int] = Option(all).getOrElse(Nil)
  def upper(all: java.util.List[String]): Seq[String] = for (name <- all.asScala) yield name.toUpperCase
  def bounded[S <: Seq[Int]](all: S): Int = all.size

  def main(args: Array[String]): Unit = {
    val buffer = mutable.ArrayBuffer(1)
    val list = new java.util.ArrayList[String]()
    val live = names(list)
    seen += buffer
    maybe = Some(buffer)
    val table = new Table(buffer, 1)
    val kept = List(early(buffer), folded(buffer), orElse(buffer))
    buffer += 2
    list.add("late")
    val Seq(first, _) = buffer
    println(List(longest(least = 1, all = live), seen.head.size, maybe.get.size, table.rows.head.size, nothing(), first))
    println(List(kept.map(_.size), upper(list).mkString, bounded(buffer), new Row(buffer).getAs[Seq[Int]](0).sum))
  }
}
