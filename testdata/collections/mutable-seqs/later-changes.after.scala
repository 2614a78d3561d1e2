// test: from=2.12
import scala.collection.mutable.ArrayBuffer

object Main {
  def first(all: collection.Seq[Int]): () => Int = () => all.size
  def second(all: collection.Seq[Int]): () => Int = () => all.size
  def third(all: collection.Seq[Int]): () => Int = () => all.size
  def fourth(all: collection.Seq[Int]): () => Int = () => all.size

  def main(args: Array[String]): Unit = {
    val looped = ArrayBuffer[Int]()
    val sizes = for (i <- 1 to 2) yield { looped += i; first(looped) }
    val captured = ArrayBuffer[Int]()
    val grow = () => captured += 1
    val size = second(captured)
    grow()
    val aliased = ArrayBuffer[Int]()
    val alias = aliased
    val other = third(aliased)
    alias += 1
    val lazily = ArrayBuffer[Int]()
    val steps = Iterator(1).map(lazily += _)
    val last = fourth(lazily)
    steps.next()
    println((sizes ++ List(size, other, last)).map(_()).toList)
  }

  def snapshot(): Int = {
    val all = ArrayBuffer(1)
    val same = all.toSeq // todo: now copies
    all += 2
    same.size
  }
}
