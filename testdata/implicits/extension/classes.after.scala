object Text {

  /** Words and lines. */
  extension (text: String) {
    // Split at spaces.
    def words: List[String] = text.split(" ").toList

    def wordCount: Int = words.size
  }

  extension [A](items: List[A]) {
    def firstOr[B >: A](other: B): B = items.headOption.getOrElse(other)
  }

  extension [A](body: => A) {
    def runTwice(): (A, A) = (body, body)
  }

  extension (context: StringContext) {
    def loud(args: Any*): String = context.s(args: _*).toUpperCase
  }

  val count = loud"a ${List(1).firstOr(2)}".wordCount
}
