// test: from=2.12 no-compile
import scala.collection.{mutable, IndexedSeqLike}

class Names extends mutable.Set[String] { // todo: needs 2.13's design
  private val all = mutable.Set[String]()
  def addOne(name: String): this.type = { all += name; this }
  def subtractOne(name: String): this.type = { all -= name; this }
  def contains(name: String): Boolean = all(name)
  def iterator: Iterator[String] = all.iterator
}

class Bits(n: Int) extends IndexedSeq[Boolean] with IndexedSeqLike[Boolean, Bits] { // todo: needs 2.13's design
  def apply(i: Int): Boolean = (n >> i & 1) == 1
  def length: Int = 32
}

class Walk extends Traversable[Int] { // todo: needs 2.13's design
  def foreach[U](f: Int => U): Unit = f(1)
}

class Pair extends Seq[Int] { // todo: inherits other methods
  def apply(i: Int): Int = i
  def length: Int = 2
  def iterator: Iterator[Int] = Iterator(0, 1)
}

class Ones extends Iterator[Int] {
  def hasNext: Boolean = true
  def next(): Int = 1
}
