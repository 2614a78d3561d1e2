// test: from=2.12
import scala.collection.mutable

object Main {
  def main(args: Array[String]): Unit = {
    println("aB".flatMap(c => if (c.isUpper) Seq('-', c.toLower) else Seq(c)))
    println("ab".flatMap(c => s"$c$c") + "ab".scanLeft('x')((_, c) => c))
    val joined: Array[Int] = Array(1) union Array(2)
    println(List(joined.view(0, 1).toList, Map("a" -> 1).zipWithIndex))
    val buffer = mutable.ArrayBuffer(1, 2, 1)
    println(List(buffer - 1, buffer -- List(2) == buffer, buffer))
  }
}
