// test: from=2.12 cross=2.12,3.3 no-compile
import scala.collection.{breakOut, mutable}

object Shared {
  val lengths: Set[Int] = List("a").map(_.length)(breakOut)
  val queue = List(1).to[mutable.Queue] // left: suits both
}
