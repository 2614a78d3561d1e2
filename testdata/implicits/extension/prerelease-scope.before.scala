// test: from=0.24 with=dotty-syntax
object OnlyGivens:
  extension on (n: Int):
    def tripled: Int = n * 3

object Both:
  /** For texts. */
  extension texts on (text: String):
    // Not for empty ones.
    def initial: Char = text.head
  end texts

  extension named on (flag: Boolean):
    def digit: Int = if flag then 1 else 0

  extension on (all: List[Int]):
    def total: Int = all.sum

object User:
  import OnlyGivens.{given _}
  import Both.{given _, _}
  val total = 0
  val all = (1.tripled, "a".initial, named.digit(true), List(total).total)
