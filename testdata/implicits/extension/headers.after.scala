object Headers {
  extension [A]
    (items: List[A])
    (using order: Ordering[A]) {
    def greatest: A = items.max
  }

  extension (n: Long) { def small = n < 10 }

  extension (
      flag: Boolean // on or off
  ) { def bit = if (flag) 1 else 0 }
}
