// test: from=2.12
object Main {
  var count = 0
  def twice(body: => Unit): Unit = { body; body }
  def set(count: Int): Int = count

  def main(args: Array[String]): Unit = {
    twice({ count = count + 1 })
    println(set(count = 5) + count)
    println(List("\u0041\u0000\n\\1\"", '\''.toString, s"\u0041$count", """\101""").map(_.toList.map(_.toInt)))
  }
}
