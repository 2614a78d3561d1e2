package shop

object Syntax {
  /** Discounts. */
  extension (price: Price) {
    def halved: Price =
      Price(price.cents / 2)
  }
}

object Till {
  import Syntax.halved
  val sale = Price(10).halved
}
