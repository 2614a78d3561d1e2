// test: from=0.24 with=dotty-syntax
object OnlyGivens:
  given intOps: AnyRef with
    extension (n: Int)
      def tripled: Int = n * 3

object Both:
  /** For texts. */
  extension (text: String)
    // Not for empty ones.
    def initial: Char = text.head

  given named: AnyRef with
    extension (flag: Boolean)
      def digit: Int = if flag then 1 else 0

  given listOps: AnyRef with
    extension (all: List[Int])
      def total: Int = all.sum

object User:
  import OnlyGivens.{given}
  import Both.{given, _}
  val total = 0
  val all = (1.tripled, "a".initial, named.digit(true), List(total).total)
