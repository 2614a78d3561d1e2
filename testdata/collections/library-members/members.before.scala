// test: from=2.12
import scala.collection.mutable
import scala.concurrent.{ExecutionContext, Future}
import scala.concurrent.duration._

object Main {
  implicit class Distinct[A](all: List[A]) {
    def distinctBy[B](key: A => B): List[A] = all.reverse
  }
  implicit val direct: ExecutionContext = ExecutionContext.fromExecutor((task: Runnable) => task.run())
  def boxed[A](all: Array[Int], f: Int => A) = all.map(f)
  def once(all: TraversableOnce[Int]): List[Int] = all.map(_ + 1).toList

  def main(args: Array[String]): Unit = {
    println(List(1.second.isFinite(), BigDecimal(2).toBigInt(), Some(1).x, mutable.ArrayBuilder.make[Int]().result().length))
    Future(1).onSuccess { case 2 => println("two") }
    Future(1) onSuccess { case n => println(n) }
    Future(sys.error("no")) onFailure {
      case _: IllegalStateException => println("state") // rare
    }
    val buffer = mutable.ArrayBuffer(1)
    buffer.insert(0, 2, 3)
    buffer.insert(0, List(4): _*)
    val queue = mutable.Queue[Int]()
    queue.enqueue(buffer: _*)
    val stack = mutable.ArrayStack(1)
    stack += 2
    println(List(buffer, queue, stack.top, boxed(Array(1), _.toString).toList, once(List(1))))
    println(List(Option(1).zip(Option(2)), Option(1).zip(Option(2)).headOption, List(1).view.map(_ + 1).force))
    println(List(Iterator.from(1).toSeq.head, List(1, 2).distinctBy(_ => 0), List(2.0, 1.0).sorted(Ordering.Double.reverse)))
    println(List(Range.Double(0, 0.3, 0.1).toList, Array(1).deep == Array(1).deep))
    println(List(new StringBuilder("12").toInt, (Map(1 -> 2): collection.Map[Int, Int]).updated(3, 4), List(1).map[Long, List[Long]](_ + 1)))
  }
}
