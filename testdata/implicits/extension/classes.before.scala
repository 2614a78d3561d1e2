object Text {

  /** Words and lines. */
  implicit class Words(private val text: String) extends AnyVal {
    // Split at spaces.
    def words: List[String] = text.split(" ").toList

    def wordCount: Int = words.size
  }

  implicit final class Firsts[+A](items: List[A]) {
    def firstOr[B >: A](other: B): B = items.headOption.getOrElse(other)
  }

  implicit class Retry[A](body: => A) {
    def runTwice(): (A, A) = (body, body)
  }

  implicit class Shout(val context: StringContext) extends AnyVal {
    def loud(args: Any*): String = context.s(args: _*).toUpperCase
  }

  val count = loud"a ${List(1).firstOr(2)}".wordCount
}
