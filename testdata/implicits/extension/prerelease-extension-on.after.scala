// test: from=0.25
final case class Stack(items: List[Int])
object Wrappers:
  extension (text: String) def loud: String = text.toUpperCase
  extension [A](xs: List[A])(using n: Numeric[A]) {
    def total: A = xs.sum
    def doubled: A = n.plus(total, total)
  }
  extension (flag: Boolean) def bit: Int = if (flag) 1 else 0
  given stackOps: AnyRef with
    extension (stack: Stack)
      def size: Int = stack.items.size
    extension (item: Int)
      def +: (stack: Stack): Stack = Stack(item + stack.size :: stack.items)
    extension (stack: Stack)
      def describe: String = s"${stack.size} items"
  end stackOps
  extension [A](xs: Vector[A])
    def over[B](f: A => B): Vector[B] = xs.map(f)
  val texts1 = Vector(1).over[String](_.toString)
