// test: from=0.25
final case class Stack(items: List[Int])
object Wrappers:
  extension texts { def (text: String).loud: String = text.toUpperCase }
  extension sums on [A](xs: List[A])(using n: Numeric[A]) {
    def total: A = xs.sum
    def doubled: A = n.plus(total, total)
  }
  extension of (flag: Boolean) { def bit: Int = if (flag) 1 else 0 }
  extension on (stack: Stack):
    def size: Int = stack.items.size
    def +: (item: Int): Stack = Stack(item + size :: stack.items)
    def describe: String = s"$size items"
  end extension
  extension on [A, B](xs: Vector[A]):
    def over(f: A => B): Vector[B] = xs.map(f)
  val texts1 = Vector(1).over[Int, String](_.toString)
