// test: from=2.12
object Names {
  val className = "outer"
  class Ones extends Iterable[Int] {
    def iterator: Iterator[Int] = Iterator(1)
    def name: String = Names.className
  }
}

object Main {
  def main(args: Array[String]): Unit = println(new Names.Ones().name)
}
