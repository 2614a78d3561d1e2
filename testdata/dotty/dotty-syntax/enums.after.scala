// test: from=0.14
enum Suit {
  case Clubs, Hearts
  def next: Int = ordinal + 1
}
object Cards {
  val tag = Suit.Hearts.ordinal
  val count = Suit.values.size
  val names = Suit.values.toList.map(_.toString)
  val named = Suit.valueOf("Clubs")
  val numbered = Suit.fromOrdinal(0)
}
