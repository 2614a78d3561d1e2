package shop

final case class Price(cents: Int)
