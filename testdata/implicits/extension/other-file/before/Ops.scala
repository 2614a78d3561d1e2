package shop

final case class Price(cents: Int)

/** Discounts. */
final class PriceOps(private val price: Price) extends AnyVal {
  def halved: Price =
    Price(price.cents / 2)
}
