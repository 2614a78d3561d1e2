// test: from=2.12
import java.util
import scala.jdk.CollectionConverters._

object Main {
  def size(all: util.Collection[Int]): Int = all.size
  def first(all: util.List[String]): String = all.get(0)

  def main(args: Array[String]): Unit = {
    val names = new util.ArrayList[String]()
    names.asScala += "b"
    for (name <- names.asScala) println(name)
    val ages = new util.TreeMap[String, Int]()
    ages.asScala("a") = 1
    println(ages.asScala.getOrElse("a", 0))
    println(size(Set(1, 2).asJava) + first(Seq("x").asJava) + names.asScala.head)
    println(List(names).map(_.asScala.mkString))
  }
}
