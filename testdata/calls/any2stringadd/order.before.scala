// test: no-compile
object Texts {
  def drain(queue: scala.collection.mutable.Queue[String]) = queue + queue.dequeue() // left: needs a string
  def show(names: List[String]) = names + names.head
}
