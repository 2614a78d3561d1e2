object Colons {
  extension [A](rest: List[A]) {
    def depth: Int = rest.size
  }

  extension [A, B >: A](top: B) {
    /** Pushes. */
    def >>:(rest: List[A]): List[B] = top :: rest
  }

  extension [A](rest: List[A]) {
    def doubled: List[A] = rest.>>:(rest.head)
  }
  val stack = 1 >>: List(2)

  implicit class Paired(n: Int) { def %:(a: Int, b: Int) = a + b + n } // left: cannot swap
}
