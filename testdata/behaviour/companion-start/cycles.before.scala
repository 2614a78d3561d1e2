final case class Coin(cents: Int)
object Coin {
  object Small {
    val One = Coin(1)
    val Two = Coin.apply(2)
    val Five = Mint.strike(5)
    val Rest = List(10, 20).map(Coin.apply)
    val Odd = Coin { 3 } // left: runs the initializer
    def later = Coin(50)
  }
  val all = List(Small.One, Small.Two, Small.Five)
}
object Mint { def strike(cents: Int) = Coin(cents) }

case class Rank(value: Int)
object Rank { val suits = List(Clubs) }
abstract class Suit(val top: Rank)
case object Clubs extends Suit(Rank(13))

// The default argument starts the companion in Scala 2 as well.
case class Size(width: Int = 1)
object Size {
  object Presets { val Narrow = Size() }
  val all = List(Presets.Narrow)
}
