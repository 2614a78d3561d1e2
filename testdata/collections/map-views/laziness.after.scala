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

  val totals: Map[String, Int] = orders.groupBy(_.customer).view.mapValues(_.map(_.amount).sum).toMap
  val firsts: Map[String, Order] = (orders.groupBy(_.customer).view mapValues (_.head)).toMap
  val doubled: Map[Int, Int] = ordered.transform((_, v) => double(v))
  val some: Map[Int, Int] = ordered.filter { case (k, _) => k > 4 }.transform { (_, n) => n + 1 }
  val chosen: Map[Int, Int] = LazyMap(ordered).filterKeys(Set(9, 5))
  val sorted = TreeMap(2 -> (1, 2)).transform { case (_, (a, b)) => a + b }
  val forced: Map[Int, Int] = Map(1 -> 1).view.mapValues(counted).toMap.map(identity)
  val viewed: Map[Int, Int] = Map(1 -> 1).view.mapValues(counted).toMap

  val counting: Map[Int, Int] = LazyMap(LazyMap(ordered).filterKeys(_ < 9)).mapValues(counted)
  val parsed: Map[String, Int] = LazyMap(Map("a" -> "1", "b" -> "x")).mapValues(_.toInt)
  val stock = mutable.Map("a" -> 1)
  val live = LiveMap(stock).mapValues(_ + 1)

  def main(args: Array[String]): Unit = {
    println(List(totals, firsts, doubled, some, chosen, sorted, forced, viewed).map(_.toList))
    println(List(counting(8), counting(8), counting.contains(7), counting.size, calls, parsed("a"), counting))
    stock("a") = 5
    val local = ordered.view.mapValues(counted)
    println(List(live("a"), local(9), local.get(9), ordered.view.mapValues(counted).values.sum, calls))
    for ((key, value) <- stock.view.mapValues(counted)) println(key + value)
  }
}

/** `mapValues` and `filterKeys` as in Scala 2.12: the function runs on each access. */
private object LazyMap {
  def apply[K, V](map: Map[K, V]): Source[K, V] = new Source(map)

  final class Source[K, V](map: Map[K, V]) {
    def mapValues[W](f: V => W): Map[K, W] = new Computed(map.view.mapValues(f), map.contains, () => map.size)
    def filterKeys(p: K => Boolean): Map[K, V] =
      new Computed(map.view.filterKeys(p), key => p(key) && map.contains(key), () => map.iterator.count(e => p(e._1)))
  }

  private final class Computed[K, V](entries: collection.MapView[K, V], has: K => Boolean, count: () => Int)
      extends collection.immutable.AbstractMap[K, V] {
    def get(key: K): Option[V] = entries.get(key)
    def iterator: Iterator[(K, V)] = entries.iterator
    override def contains(key: K): Boolean = has(key)
    override def size: Int = count()
    def removed(key: K): Map[K, V] = entries.toMap - key
    def updated[W >: V](key: K, value: W): Map[K, W] = entries.toMap.updated(key, value)
  }
}

/** `mapValues` and `filterKeys` as in Scala 2.12: the result follows the changes of its source. */
private object LiveMap {
  def apply[K, V](map: collection.Map[K, V]): Source[K, V] = new Source(map)

  final class Source[K, V](map: collection.Map[K, V]) {
    def mapValues[W](f: V => W): collection.Map[K, W] = new Computed(map.view.mapValues(f), map.contains, () => map.size)
    def filterKeys(p: K => Boolean): collection.Map[K, V] =
      new Computed(map.view.filterKeys(p), key => p(key) && map.contains(key), () => map.iterator.count(e => p(e._1)))
  }

  private final class Computed[K, V](entries: collection.MapView[K, V], has: K => Boolean, count: () => Int)
      extends collection.AbstractMap[K, V] {
    def get(key: K): Option[V] = entries.get(key)
    def iterator: Iterator[(K, V)] = entries.iterator
    override def contains(key: K): Boolean = has(key)
    override def size: Int = count()
    def -(key: K): collection.Map[K, V] = entries.toMap - key
    def -(key1: K, key2: K, keys: K*): collection.Map[K, V] = entries.toMap - key1 - key2 -- keys
  }
}
