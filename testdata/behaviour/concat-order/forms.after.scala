// test: target=3.8
import scala.collection.mutable

object Log {
  val queue = mutable.Queue(1, 2)
  def take() = queue.dequeue()

  def interpolated = s"${queue.toString} then ${take()}"
  def added = "was " + queue.toString + ", took " + queue.dequeue()
  def read = s"$queue has ${queue.size}"
}
