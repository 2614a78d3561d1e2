class First { val one = 1; type Item = Int }
class Second { val two = 2 }

object Nested {
  type Item = String

  def make(one: Int, two: Int) = new First {
    val inner: Second = new Second {
      val sum: AnyRef = new Object { override def hashCode = one + two }
    }
  }

  class Holder extends First { def take(value: AnyRef { type Element = Item }) = 1 }
}
