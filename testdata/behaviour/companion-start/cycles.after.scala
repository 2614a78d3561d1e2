final case class Coin(cents: Int)
object Coin {
  object Small {
    val One = new Coin(1)
    val Two = new Coin(2)
    val Five = Mint.strike(5)
    val Rest = List(10, 20).map(new Coin(_))
    val Odd = Coin { 3 } // left: runs the initializer
    def later = Coin(50)
  }
  val all = List(Small.One, Small.Two, Small.Five)
}
object Mint { def strike(cents: Int) = new Coin(cents) }

case class Rank(value: Int)
object Rank { val suits = List(Clubs) }
abstract class Suit(val top: Rank)
case object Clubs extends Suit(new Rank(13))

// The default argument starts the companion in Scala 2 as well.
case class Size(width: Int = 1)
object Size {
  object Presets { val Narrow = Size() }
  val all = List(Presets.Narrow)
}
