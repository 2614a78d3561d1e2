// test: from=3.3
object Indented:
  implicit class Lines(text: String):
    def lineCount: Int =
      text.linesIterator.size
  end Lines

  implicit class Joining[A](rest: List[A]):
    def +>:(first: A): List[A] = first :: rest
    def second: A = rest(1)

implicit class AtTop(n: Int):
  def successor: Int = n + 1
