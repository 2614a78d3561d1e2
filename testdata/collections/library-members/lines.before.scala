// test: from=2.12
object Lines {
  def lengths(text: String): List[Int] = text.lines.map(_.length).toList
  def count(text: String): Long = text.lines.count()
}
