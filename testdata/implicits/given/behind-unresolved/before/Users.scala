package behind

import missing.*

object Heir extends Inherited

object Users {
  def direct = { import behind.Direct.*; summon[Int] }
  def inherited = { import Heir.*; summon[String] }
  def declared(value: Declared) = { import value.*; summon[Long] }
}
