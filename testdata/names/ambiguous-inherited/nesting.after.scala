class First { val one = 1; type Item = Int }
class Second { val two = 2 }

object Nested {
  type Item = String

  def make(one: Int, two: Int) = new First { self =>
    val inner: Second = new Second { self2 =>
      val sum: AnyRef = new Object { override def hashCode = self.one + self2.two }
    }
  }

  class Holder extends First { def take(value: AnyRef { type Element = Holder.this.Item }) = 1 }
}
