// test: from=2.12 with=break-out,library-members,map-views,mutable-seqs
import java.util
import scala.collection.JavaConversions._
import scala.concurrent.duration.Duration

object Main {
  def lengths(all: util.List[String]): Set[Int] = all.map(_.length)(collection.breakOut)
  def texts(all: util.Map[String, Int]): Map[String, String] = all.mapValues(_.toString).toMap
  def same(all: util.List[String]): Seq[String] = all
  def sorted(all: util.List[String]): Seq[String] = all.sorted

  def main(args: Array[String]): Unit = {
    val words = util.Arrays.asList("b", "a")
    println(List(lengths(words), texts(util.Collections.singletonMap("a", 1)), Duration.Inf.isFinite()))
    println(same(words).mkString + sorted(words).mkString + words.iterator.to[Vector])
  }
}
