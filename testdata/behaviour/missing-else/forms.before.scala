import scala.collection.mutable

object Marks {
  def stored(n: Int) = { val mark = if (n > 0) n.toString; mark }
  def passed(n: Int) = println(if (n > 0) "plus" else if (n < 0) "minus")
  def mapped(ns: List[Int]) = ns.map(n => if (n > 0) n * 2)
  def returned(n: Int): Any = if (n > 0) Some(n)
  def nested(n: Int) = println(if (n > 0) if (n > 9) "large")

  def statement(n: Int) = { if (n > 0) "unused"; n }
  def effect(ns: List[Int], seen: mutable.Set[Int]) = ns.foreach(n => if (n > 0) seen.add(n))
  def locked(seen: mutable.Set[Int]) = { seen.synchronized { if (seen.isEmpty) seen.add(1) }; 1 }
  def procedure(n: Int): Unit = if (n > 0) n
  def printed(n: Int) = if (n > 0) println(n)
}
