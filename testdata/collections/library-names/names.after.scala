// test: from=2.12
import scala.collection.mutable
import java.util.concurrent.ForkJoinPool
import scala.reflect.ClassTag

object Main {
  def count(all: Iterable[Int]): Int = all.size
  def join(all: IterableOnce[Int]): List[Int] = List(0) ++ all
  def nameOf[T: ClassTag]: String = scala.reflect.classTag[T].runtimeClass.getName
  def ask(): String = scala.io.StdIn.readLine("? ")
  def pool: ForkJoinPool = new ForkJoinPool(1)

  def main(args: Array[String]): Unit = {
    val Tuple2(a, b) = Tuple2(1, 2)
    val log = mutable.ListBuffer(a)
    log += b
    println(List(count(Iterable(1)), join(List(1)), nameOf[String], log.toList))
  }
}
