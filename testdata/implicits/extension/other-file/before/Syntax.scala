package shop

object Syntax {
  implicit def toPriceOps(price: Price): PriceOps = new PriceOps(price)
}

object Till {
  import Syntax.toPriceOps
  val sale = Price(10).halved
}
