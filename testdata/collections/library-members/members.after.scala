// test: from=2.12
import scala.collection.mutable
import scala.concurrent.{ExecutionContext, Future}
import scala.concurrent.duration._

object Main {
  implicit class Distinct[A](all: List[A]) {
    def distinctBy[B](key: A => B): List[A] = all.reverse
  }
  implicit val direct: ExecutionContext = ExecutionContext.fromExecutor((task: Runnable) => task.run())
  def boxed[A](all: Array[Int], f: Int => A) = all.toIndexedSeq.map(f)
  def once(all: TraversableOnce[Int]): List[Int] = all.iterator.map(_ + 1).toList

  def main(args: Array[String]): Unit = {
    println(List(1.second.isFinite, BigDecimal(2).toBigInt, Some(1).value, mutable.ArrayBuilder.make[Int].result().length))
    Future(1).foreach { case 2 => println("two"); case _ => () }
    Future(1) foreach { case n => println(n) }
    Future(sys.error("no")).failed foreach {
      case _: IllegalStateException => println("state") // rare
      case _ => ()
    }
    val buffer = mutable.ArrayBuffer(1)
    buffer.insertAll(0, List(2, 3))
    buffer.insertAll(0, List(4))
    val queue = mutable.Queue[Int]()
    queue.enqueueAll(buffer)
    val stack = mutable.ArrayStack(1)
    stack push 2
    println(List(buffer, queue, stack.top, boxed(Array(1), _.toString).toList, once(List(1))))
    println(List(Option(1).toList.zip(Option(2)), Option(1).zip(Option(2)).headOption, List(1).view.map(_ + 1).toList))
    println(List(Iterator.from(1).toStream.head, Distinct(List(1, 2)).distinctBy(_ => 0), List(2.0, 1.0).sorted(Ordering.Double.IeeeOrdering.reverse)))
    println(List(Range.BigDecimal(0, 0.3, 0.1).map(_.toDouble).toList, Array(1).toSeq == Array(1).toSeq))
    println(List(new StringBuilder("12").toString.toInt, (Map(1 -> 2): collection.Map[Int, Int]).+((3, 4)), List(1).map[Long](_ + 1)))
  }
}
