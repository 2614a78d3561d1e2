// test: from=2.12
import scala.collection.mutable.ArrayBuffer
import scala.collection.immutable.ArraySeq

trait Source {
  def items: collection.Seq[Int]
  def accepts(all: collection.Seq[Int]): Boolean
}
class Growing extends Source {
  val items: ArrayBuffer[Int] = ArrayBuffer(1)
  def accepts(all: collection.Seq[Int]): Boolean = all.nonEmpty
}
case class Holder(name: String, all: collection.Seq[Int])
class Kept(val all: Int*)

object Main {
  type Row = collection.Seq[Int]
  implicit class Second(all: collection.Seq[Int]) { def second: Int = all(1) }
  def describe(all: collection.Seq[Int]): String = "seq"
  def describe(other: Any): String = "any"
  def viaRow(row: Row): Option[collection.Seq[Int]] = Some(row)
  def grouped(all: Map[String, ArrayBuffer[Int]]): Map[String, collection.Seq[Int]] = all
  def count(all: collection.Seq[Int]): Int = all.size
  def paired(all: ArrayBuffer[Int]): Map[Int, (Int, collection.Seq[Int])] = Map(1 -> ((2, all)))
  def fresh(n: Option[Int]): Option[Seq[Int]] = n.map(i => ArrayBuffer(i).toIndexedSeq)
  def keep(bytes: Seq[Byte]): Seq[Byte] = bytes
  def kind(value: Any): String = value match {
    case collection.Seq(_, _) => "two"
    case _: collection.Seq[_] => "seq"
    case _                    => "other"
  }
  def fixed(all: List[Int]): Boolean = all match { case Seq(_) => true; case _ => false }

  def main(args: Array[String]): Unit = {
    val source = new Growing
    val buffer = source.items
    val (holder, kept, row) = (Holder("a", buffer), new Kept(LiveSeq(buffer): _*), viaRow(buffer))
    var latest = collection.Seq.empty[Int]
    latest = buffer
    val bytes = Array[Byte](1)
    val seen = keep(ArraySeq.unsafeWrapArray(bytes))
    buffer += 2
    bytes(0) = 9
    println(List(holder, kept.all.size, row, latest, seen.head, source.accepts(buffer), buffer.second, describe(buffer)))
    println(List(grouped(Map("a" -> buffer)), List(buffer).map(count), kind(buffer), kind(ArrayBuffer(1)), fixed(Nil)))
  }
}

/** Passes a sequence that may change as an immutable one, without a copy, as Scala 2.12 did. */
private object LiveSeq {
  def apply[A](source: collection.Seq[A]): collection.immutable.Seq[A] = source match {
    case null => null
    case fixed: collection.immutable.Seq[A @unchecked] => fixed
    case _ =>
      new collection.immutable.Seq[A] with java.io.Serializable {
        def apply(index: Int): A = source(index)
        def length: Int = source.length
        def iterator: Iterator[A] = source.iterator
        override def toString(): String = source.toString
      }
  }
}
