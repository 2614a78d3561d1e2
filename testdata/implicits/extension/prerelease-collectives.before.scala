// test: from=0.21 with=dotty-syntax
final case class Stack(items: List[Int])
object Wrappers {
  given textOps: { def (text: String) loud: String = text.toUpperCase }
  given { def (n: Int) half: Int = n / 2 }
  given lists: [A](xs: List[A]) { def second: A = xs.tail.head }
  given (flag: Boolean) { def bit: Int = if (flag) 1 else 0 }
  given vectors: extension [A](xs: Vector[A]) {
    def second: A = xs(1)
  }
  given stacks: (stack: Stack) extended with
    def top: Int = stack.items.head
    def +: (item: Int): Stack = Stack(item :: stack.items)
    def size: Int = stack.items.size
}
