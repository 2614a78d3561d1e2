package money {
  package object units { implicit def lift(value: Int): Amount = Amount(value) }
}

package money.units {
  final case class Amount(value: Int)
}

package bank {
  import money.units.Amount

  object Teller {
    def fee(lift: Boolean): Amount = 5
  }
}
