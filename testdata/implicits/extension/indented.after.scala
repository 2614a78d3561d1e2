// test: from=3.3
object Indented:
  extension (text: String)
    def lineCount: Int =
      text.linesIterator.size
  end extension

  extension [A](first: A)
    def +>:(rest: List[A]): List[A] = first :: rest

  extension [A](rest: List[A])
    def second: A = rest(1)

extension (n: Int)
  def successor: Int = n + 1
