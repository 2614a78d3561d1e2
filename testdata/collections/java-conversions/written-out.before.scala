// test: from=2.12
import java.util
import scala.collection.JavaConversions._

object Main {
  def size(all: util.Collection[Int]): Int = all.size
  def first(all: util.List[String]): String = all.get(0)

  def main(args: Array[String]): Unit = {
    val names = new util.ArrayList[String]()
    names += "b"
    for (name <- names) println(name)
    val ages = new util.TreeMap[String, Int]()
    ages("a") = 1
    println(ages.getOrElse("a", 0))
    println(size(Set(1, 2)) + first(Seq("x")) + asScalaBuffer(names).head)
    println(List(names).map(_.mkString))
  }
}
