// test: from=0.22
import scala.annotation.{alpha, infix, tailrec}
import scala.annotation.infix

class Bag {
  @alpha("merge") def ++(other: Bag): Bag = this
  @infix def union(other: Bag): Bag = this
  @infix
  @deprecated("use union", "1")
  final def plus(other: Bag): Bag = this
  @annotation.infix @annotation.alpha("without") def minus(other: Bag): Bag = this
}
