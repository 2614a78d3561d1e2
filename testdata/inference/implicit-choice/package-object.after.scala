package money {
  package object units { implicit val byValue: Ordering[Amount] = Ordering.by(_.value) }
}

package money.units {
  final case class Amount(value: Int)
}

package bank {
  import money.units.Amount
  import money.units.byValue

  object Teller {
    def sorted(all: List[Amount]) = all.sorted
    def least(all: List[(Amount, Int)]) = all.min
  }
}
