// test: from=2.12 with=break-out,library-members,map-views,mutable-seqs
import java.util
import scala.jdk.CollectionConverters._
import scala.concurrent.duration.Duration

object Main {
  def lengths(all: util.List[String]): Set[Int] = all.asScala.iterator.map(_.length).toSet
  def texts(all: util.Map[String, Int]): Map[String, String] = all.asScala.view.mapValues(_.toString).toMap
  def same(all: util.List[String]): collection.Seq[String] = all.asScala
  def sorted(all: util.List[String]): Seq[String] = all.asScala.sorted.toSeq

  def main(args: Array[String]): Unit = {
    val words = util.Arrays.asList("b", "a")
    println(List(lengths(words), texts(util.Collections.singletonMap("a", 1)), Duration.Inf.isFinite))
    println(same(words).mkString + sorted(words).mkString + words.iterator.asScala.toVector)
  }
}
