object Headers {
  implicit class Spread[A]
    (items: List[A])
    (implicit order: Ordering[A])
  {
    def greatest: A = items.max
  }

  implicit class Transient(@transient private val n: Long) { def small = n < 10 }

  implicit class Trailing(
      final val flag: Boolean, // on or off
  ) { def bit = if (flag) 1 else 0 }
}
