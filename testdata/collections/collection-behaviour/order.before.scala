// test: from=2.12
import scala.collection.mutable

object Order {
  val words = List("a", "bb")
  val counts = mutable.Map("a" -> 1)
  val linked: mutable.Map[String, Int] = mutable.LinkedHashMap("a" -> 1)
  val joined = counts.keys.mkString // todo: another order
  val first = words.groupBy(_.length).head // todo: another order
  val listed = Set(1, 2, 3, 4, 5).map(_ + 1).toList // todo: another order
  def show(): Unit = for (entry <- counts) println(entry) // todo: another order
  def text(all: Int*): String = s"got $all" // todo: another name
  val sorted = counts.toList.sorted
  val small = Set(1, 2).mkString + words.toSet.mkString
  val kept = linked.keys.mkString
  val sum = counts.values.sum
}
