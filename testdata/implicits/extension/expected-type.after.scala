object Expected {
  implicit class Peeking[A](value: A) { def peek: A = { println(value); value } } // left: instead of the result
  val widened: Double = 3.peek

  extension [A](value: A) { def keep: A = value }
  val same: Any = 3.keep
}
