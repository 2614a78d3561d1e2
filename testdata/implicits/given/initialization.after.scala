// test: from=3.3
package initialization

case class Size(n: Int)

class Settled(width: Int) {
  val height = 2
  given size: Size = Size(width * height)
}

trait ReadsAbstract {
  val n: Int
  given size: Size = sizeValue
  private val sizeValue: Size = Size(n)
}
object Late extends ReadsAbstract { val n = 5 }

object ReadsThroughMethod {
  given size: Size = sizeValue
  private val sizeValue: Size = Size(current)
  def current = n
  val n = 5
}

object IsReadEarly {
  val early = describe
  def describe = summon[Size]
  given size: Size = sizeValue
  private val sizeValue: Size = Size(1)
}

trait Parent {
  given size: Size
  val seen = summon[Size]
}
object IsReadByParent extends Parent {
  given size: Size = sizeValue
  private val sizeValue: Size = Size(2)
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
