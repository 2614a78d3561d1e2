// test: from=0.22
import scala.annotation.{targetName, tailrec}

class Bag {
  @targetName("merge") def ++(other: Bag): Bag = this
  infix def union(other: Bag): Bag = this
  @deprecated("use union", "1")
  infix final def plus(other: Bag): Bag = this
  @annotation.targetName("without") infix def minus(other: Bag): Bag = this
}
