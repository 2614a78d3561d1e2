// test: from=0.14
enum Suit {
  case Clubs, Hearts
  def next: Int = enumTag + 1
}
object Cards {
  val tag = Suit.Hearts.enumTag
  val count = Suit.enumValues.size
  val names = Suit.enumValues.map(_.toString)
  val named = Suit.enumValueNamed("Clubs")
  val numbered = Suit.enumValue(0)
}
