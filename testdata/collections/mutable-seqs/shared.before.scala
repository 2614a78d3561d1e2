// test: from=2.12
import scala.collection.mutable.ArrayBuffer

trait Source {
  def items: Seq[Int]
  def accepts(all: Seq[Int]): Boolean
}
class Growing extends Source {
  val items: ArrayBuffer[Int] = ArrayBuffer(1)
  def accepts(all: Seq[Int]): Boolean = all.nonEmpty
}
case class Holder(name: String, all: Seq[Int])
class Kept(val all: Int*)

object Main {
  type Row = Seq[Int]
  implicit class Second(all: Seq[Int]) { def second: Int = all(1) }
  def describe(all: Seq[Int]): String = "seq"
  def describe(other: Any): String = "any"
  def viaRow(row: Row): Option[Seq[Int]] = Some(row)
  def grouped(all: Map[String, ArrayBuffer[Int]]): Map[String, Seq[Int]] = all
  def count(all: Seq[Int]): Int = all.size
  def paired(all: ArrayBuffer[Int]): Map[Int, (Int, Seq[Int])] = Map(1 -> ((2, all)))
  def fresh(n: Option[Int]): Option[Seq[Int]] = n.map(i => ArrayBuffer(i))
  def keep(bytes: Seq[Byte]): Seq[Byte] = bytes
  def kind(value: Any): String = value match {
    case Seq(_, _)  => "two"
    case _: Seq[_]  => "seq"
    case _          => "other"
  }
  def fixed(all: List[Int]): Boolean = all match { case Seq(_) => true; case _ => false }

  def main(args: Array[String]): Unit = {
    val source = new Growing
    val buffer = source.items
    val (holder, kept, row) = (Holder("a", buffer), new Kept(buffer: _*), viaRow(buffer))
    var latest = Seq.empty[Int]
    latest = buffer
    val bytes = Array[Byte](1)
    val seen = keep(bytes)
    buffer += 2
    bytes(0) = 9
    println(List(holder, kept.all.size, row, latest, seen.head, source.accepts(buffer), buffer.second, describe(buffer)))
    println(List(grouped(Map("a" -> buffer)), List(buffer).map(count), kind(buffer), kind(ArrayBuffer(1)), fixed(Nil)))
  }
}
