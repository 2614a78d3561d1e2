package money {
  package object units { implicit def lift[T](value: T): Amount[T] = Amount(value) }
}

package money.units {
  final case class Amount[T](value: T)
}

package bank {
  import money.units.Amount
  import money.units.lift

  sealed trait Query[T]
  final case class Balance() extends Query[Int]

  object Teller {
    def answer[T](query: Query[T]): Amount[T] = query match { case Balance() => 5 }
  }
}
