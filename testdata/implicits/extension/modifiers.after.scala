trait Counting {
  extension (n: Int) {
    @annotation.tailrec
    final def down(steps: Int): Int = if (steps == 0) n else down(steps - 1)
  }

  extension (text: String) {
    private def quiet: String = text.toLowerCase
  }

  extension (n: Long) {
    @deprecated("use down", "2.0")
    def lower: Long = n - 1
  }

  @SerialVersionUID(1L)
  implicit class Sent(n: Short) extends Serializable { def sent = n; def later = () => sent } // left: not serializable
  extension (n: Byte) { def kept = n }

  @annotation.nowarn
  implicit class Marked(c: Char) { def marked = c } // left: cannot be annotated
}
