// test: from=2.12 cross=2.12,3.3 no-compile
import scala.collection.mutable

object Shared {
  val lengths: Set[Int] = List("a").iterator.map(_.length).toSet
  val queue = List(1).to[mutable.Queue] // left: suits both
}
