package shop

final case class Money(cents: Long) {
  def +(other: Money): Money = Money(cents + other.cents)
}

trait Show[A] {
  def show(value: A): String
}

object Money {
  implicit val showMoney: Show[Money] = money => f"${money.cents / 100}.${money.cents % 100}%02d"
}

object syntax {
  implicit class IntOps(amount: Int) {
    def euros: Money = Money(amount * 100L)
  }
}
