// test: from=2.12
import scala.collection.immutable.{ListMap, TreeMap}
import scala.collection.mutable

case class Order(customer: String, amount: Int)

object Main {
  var calls = 0
  def counted(n: Int): Int = { calls += 1; n }
  def double(n: Int): Int = n * 2
  val orders = List(Order("a", 1), Order("a", 2))
  val ordered: Map[Int, Int] = ListMap(9 -> 1, 8 -> 2, 7 -> 3, 6 -> 4, 5 -> 5)

  val totals: Map[String, Int] = orders.groupBy(_.customer).mapValues(_.map(_.amount).sum)
  val firsts: Map[String, Order] = orders.groupBy(_.customer) mapValues (_.head)
  val doubled: Map[Int, Int] = ordered.mapValues(double)
  val some: Map[Int, Int] = ordered.filterKeys(_ > 4).mapValues { n => n + 1 }
  val chosen: Map[Int, Int] = ordered.filterKeys(Set(9, 5))
  val sorted = TreeMap(2 -> (1, 2)).mapValues { case (a, b) => a + b }
  val forced: Map[Int, Int] = Map(1 -> 1).mapValues(counted).map(identity)
  val viewed: Map[Int, Int] = Map(1 -> 1).mapValues(counted).view.force

  val counting: Map[Int, Int] = ordered.filterKeys(_ < 9).mapValues(counted)
  val parsed: Map[String, Int] = Map("a" -> "1", "b" -> "x").mapValues(_.toInt)
  val stock = mutable.Map("a" -> 1)
  val live = stock.mapValues(_ + 1)

  def main(args: Array[String]): Unit = {
    println(List(totals, firsts, doubled, some, chosen, sorted, forced, viewed).map(_.toList))
    println(List(counting(8), counting(8), counting.contains(7), counting.size, calls, parsed("a"), counting))
    stock("a") = 5
    val local = ordered.mapValues(counted)
    println(List(live("a"), local(9), local.get(9), ordered.mapValues(counted).values.sum, calls))
    for ((key, value) <- stock.mapValues(counted)) println(key + value)
  }
}
