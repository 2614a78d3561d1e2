object Colons {
  implicit class Stack[A](rest: List[A]) {
    def depth: Int = rest.size

    /** Pushes. */
    def >>:[B >: A](top: B): List[B] = top :: rest

    def doubled: List[A] = this.>>:(rest.head)
  }
  val stack = 1 >>: List(2)

  implicit class Paired(n: Int) { def %:(a: Int, b: Int) = a + b + n } // left: cannot swap
}
