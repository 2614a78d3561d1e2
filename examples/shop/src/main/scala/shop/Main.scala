package shop

import shop.syntax._

object Main {
  def label[A](value: A)(implicit format: Show[A]): String = "Total: " + format.show(value)

  def main(args: Array[String]) {
    val cart = new Cart
    List(3.euros, 4.euros).foreach(cart.add _)
    // `total` is declared with (), but `length` comes from Java.
    val line = label(cart.total)
    println(line + "\n" + "=" * line.length)
  }
}
