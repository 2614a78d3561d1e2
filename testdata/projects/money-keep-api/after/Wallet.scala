package money

import Money.*
import scala.compiletime.uninitialized

trait Named { def name: String }

class Wallet(coins: Money*) {
  private var owner: Named & Serializable = uninitialized

  def largest: Money = coins.max(using ordering)
  def smallest: Money = least(List(coins*))
  def isOwned: Boolean = owner ne null
}
