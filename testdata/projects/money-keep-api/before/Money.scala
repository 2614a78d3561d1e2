// test: keep-api target=3.9
package money

final case class Money(cents: Long)

object Money {
  implicit val ordering: Ordering[Money] = Ordering.by(_.cents) // left: public API

  private implicit val zero: Money = Money(0)

  private def orElse(amounts: List[Money])(implicit fallback: Money): Money = amounts.headOption getOrElse fallback

  def least(amounts: List[Money]): Money = orElse(amounts.sorted)
  def most(amounts: List[Money]): Money = orElse(amounts.sorted.reverse)(Money(-1))
}
