// test: from=2.12
object Main {
  var count = 0
  def twice(body: => Unit): Unit = { body; body }
  def set(count: Int): Int = count

  def main(args: Array[String]): Unit = {
    twice(count = count + 1)
    println(set(count = 5) + count)
    println(List("\101\0\12\\1\42", '\47'.toString, s"\101$count", """\101""").map(_.toList.map(_.toInt)))
  }
}
