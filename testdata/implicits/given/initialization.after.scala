// test: from=3.3
package initialization

case class Size(n: Int)

class Settled(width: Int) {
  val height = 2
  given size: Size = Size(width * height)
}

trait ReadsAbstract {
  val n: Int
  val size: Size = Size(n)
  given Size = size
}
object Late extends ReadsAbstract { val n = 5 }

object ReadsThroughMethod {
  val size: Size = Size(current)
  given Size = size
  def current = n
  val n = 5
}

object IsReadEarly {
  val early = describe
  def describe = summon[Size]
  val size: Size = Size(1)
  given Size = size
}

trait Parent {
  given size: Size
  val seen = summon[Size]
}
object IsReadByParent extends Parent {
  val size: Size = Size(2)
  given Size = size
}

object CalledEarly {
  implicit def size: Size = Size(n) // left: only once
  val first = size
  val n = 7
}

object CalledLater {
  given size: Size = Size(n)
  val n = 7
  val first = size
}

object Outer {
  println("started")
  object Inner {
    def of(n: Int) = Size(n)
    given size: Size = Inner.of(1)
  }
}

trait Defaults { given size: Size = Sizes.of(1) }
object Sizes extends Defaults {
  println("started")
  def of(n: Int) = Size(n)
}

trait ReadsHeir { val size: Size = Size(Heir.n); given Size = size }
object Heir extends ReadsHeir { val n = 5 }
