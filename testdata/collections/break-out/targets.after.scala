// test: from=2.12
import scala.collection.mutable
import scala.collection.immutable.TreeMap
import scala.collection.immutable.SortedSet

object Main {
  val words = List("pear", "fig", "plum")
  val lengths: List[Int] = Set("pear", "fig", "plum").iterator.map(_.length).toList
  val seq: Seq[Int] = words.iterator.map(_.length).toVector
  val sorted: TreeMap[String, Int] = words.iterator.map(w => w -> w.length).to(TreeMap)
  val buffer: mutable.ArrayBuffer[Char] = words.iterator.flatMap(_.toList).to(mutable.ArrayBuffer)
  val array: Array[String] = words.iterator.collect { case w if w.length > 3 => w }.toArray
  val initials: String = words.iterator.map(_.head).mkString
  val indexes: Map[String, Int] = words.zipWithIndex.iterator.map(identity).toMap
  val pairs: Map[String, Int] = (words zip Seq(7, 8, 9)).toMap
  val infix: Set[Int] = (words.iterator map (_.length)).toSet
  val looped: Map[Int, String] = (for (w <- words.iterator if w != "pear") yield w.length -> w).toMap
  val typed = words.iterator.map[Int](_.length).toSet
  def total(all: Set[Int]): Int = all.sum
  def keys(m: Map[Int, String]): Vector[Int] = m.iterator.map { case (k, _) => k }.toVector

  def main(args: Array[String]): Unit = {
    println(List(lengths, seq, sorted.toList, buffer, array.toList, initials, indexes, pairs, infix, looped, typed))
    println(List(total(words.iterator.map(_.length).toSet), keys(Map(1 -> "a"))))
    println(List(words.toVector, words.toVector, words.toArray.toList, words.to(mutable.ListBuffer), "ab".toList))
    println(List(words.to(SortedSet).toList, Array(1, 1).toSet, words.iterator.to(mutable.Queue)))
  }
}
