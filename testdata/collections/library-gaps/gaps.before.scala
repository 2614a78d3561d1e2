// test: from=2.12 no-compile
import scala.collection.mutable

object Gaps {
  val sum = List(1).par.sum // todo: does not have this
  val steps = 0.0 to 1.0 by 0.5 // todo: does not have this
  val stack = collection.immutable.Stack(1) // todo: does not have this
  val safe = new mutable.HashSet[Int] with mutable.SynchronizedSet[Int] // todo: does not have this
  def lazily(all: List[Int]): Seq[Int] = all.view.map(_ + 1).filter(_ > 1) // todo: does not fit
  val fine = List(1).map(_ + 1).toVector
}
