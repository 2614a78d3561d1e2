// test: from=3.3
package initialization

case class Size(n: Int)

class Settled(width: Int) {
  val height = 2
  implicit val size: Size = Size(width * height)
}

trait ReadsAbstract {
  val n: Int
  implicit val size: Size = Size(n)
}
object Late extends ReadsAbstract { val n = 5 }

object ReadsThroughMethod {
  implicit val size: Size = Size(current)
  def current = n
  val n = 5
}

object IsReadEarly {
  val early = describe
  def describe = summon[Size]
  implicit val size: Size = Size(1)
}

trait Parent {
  implicit def size: Size
  val seen = summon[Size]
}
object IsReadByParent extends Parent {
  implicit val size: Size = Size(2)
}

object CalledEarly {
  implicit def size: Size = Size(n) // left: only once
  val first = size
  val n = 7
}

object CalledLater {
  implicit def size: Size = Size(n)
  val n = 7
  val first = size
}

object Outer {
  println("started")
  object Inner {
    def of(n: Int) = Size(n)
    implicit val size: Size = Inner.of(1)
  }
}

trait Defaults { implicit val size: Size = Sizes.of(1) }
object Sizes extends Defaults {
  println("started")
  def of(n: Int) = Size(n)
}

trait ReadsHeir { implicit val size: Size = Size(Heir.n) }
object Heir extends ReadsHeir { val n = 5 }
