// test: from=2.12
import scala.collection.{GenTraversableOnce, mutable}
import scala.concurrent.forkjoin.ForkJoinPool

object Main {
  def count(all: Traversable[Int]): Int = all.size
  def join(all: GenTraversableOnce[Int]): List[Int] = List(0) ++ all
  def nameOf[T: ClassManifest]: String = classManifest[T].runtimeClass.getName
  def ask(): String = readLine("? ")
  def pool: ForkJoinPool = new ForkJoinPool(1)

  def main(args: Array[String]): Unit = {
    val Pair(a, b) = Pair(1, 2)
    val log = mutable.MutableList(a)
    log += b
    println(List(count(Traversable(1)), join(List(1)), nameOf[String], log.toList))
  }
}
