package shop

import scala.collection.mutable._

class Cart {
  private[this] val prices = ListBuffer.empty[Money]

  def add(price: Money) { prices += price }

  def total(): Money = prices.foldLeft(Money(0))(_ + _)
}
