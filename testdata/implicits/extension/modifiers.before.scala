trait Counting {
  implicit final class Down(n: Int) {
    @annotation.tailrec
    def down(steps: Int): Int = if (steps == 0) n else down(steps - 1)
  }

  private implicit class Quiet(text: String) {
    def quiet: String = text.toLowerCase
  }

  @deprecated("use down", "2.0")
  implicit class Old(n: Long) {
    def lower: Long = n - 1
  }

  @SerialVersionUID(1L)
  implicit class Sent(n: Short) extends Serializable { def sent = n; def later = () => sent } // left: not serializable
  implicit class Kept(n: Byte) extends Serializable { def kept = n }

  @annotation.nowarn
  implicit class Marked(c: Char) { def marked = c } // left: cannot be annotated
}
