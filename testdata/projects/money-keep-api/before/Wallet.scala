package money

import Money._

trait Named { def name: String }

class Wallet(coins: Money*) {
  private[this] var owner: Named with Serializable = _

  def largest: Money = coins.max(ordering)
  def smallest: Money = least(List(coins: _*))
  def isOwned: Boolean = owner ne null
}
