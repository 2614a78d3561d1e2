// test: from=0.21 with=dotty-syntax
final case class Stack(items: List[Int])
object Wrappers {
  extension (text: String) def loud: String = text.toUpperCase
  extension (n: Int) def half: Int = n / 2
  given lists: AnyRef with { extension [A](xs: List[A]) def second: A = xs.tail.head }
  extension (flag: Boolean) def bit: Int = if (flag) 1 else 0
  given vectors: AnyRef with {
    extension [A](xs: Vector[A]) {
      def second: A = xs(1)
    }
  }
  given stacks: AnyRef with
    extension (stack: Stack)
      def top: Int = stack.items.head
    extension (item: Int)
      def +: (stack: Stack): Stack = Stack(item :: stack.items)
    extension (stack: Stack)
      def size: Int = stack.items.size
}
