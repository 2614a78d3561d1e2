// test: from=2.12
import scala.collection.{breakOut, mutable}
import scala.collection.immutable.TreeMap

object Main {
  val words = List("pear", "fig", "plum")
  val lengths: List[Int] = Set("pear", "fig", "plum").map(_.length)(breakOut)
  val seq: Seq[Int] = words.map(_.length)(breakOut)
  val sorted: TreeMap[String, Int] = words.map(w => w -> w.length)(breakOut)
  val buffer: mutable.ArrayBuffer[Char] = words.flatMap(_.toList)(breakOut)
  val array: Array[String] = words.collect { case w if w.length > 3 => w }(breakOut)
  val initials: String = words.map(_.head)(breakOut)
  val indexes: Map[String, Int] = words.zipWithIndex.map(identity)(breakOut)
  val pairs: Map[String, Int] = (words zip Seq(7, 8, 9))(breakOut)
  val infix: Set[Int] = (words map (_.length))(breakOut)
  val looped: Map[Int, String] = (for (w <- words if w != "pear") yield w.length -> w)(breakOut)
  val typed = words.map[Int, Set[Int]](_.length)(breakOut)
  def total(all: Set[Int]): Int = all.sum
  def keys(m: Map[Int, String]): Vector[Int] = m.map { case (k, _) => k }(breakOut)

  def main(args: Array[String]): Unit = {
    println(List(lengths, seq, sorted.toList, buffer, array.toList, initials, indexes, pairs, infix, looped, typed))
    println(List(total(words.map(_.length)(breakOut)), keys(Map(1 -> "a"))))
    println(List(words.to[Vector], words.to[Seq], words.to[Array].toList, words.to[mutable.ListBuffer], "ab".to[List]))
    println(List(words.to[collection.immutable.SortedSet].toList, Array(1, 1).to[Set], words.iterator.to[mutable.Queue]))
  }
}
