object Loops {
  var n = 0
  def oneLine(): Unit = do n += 1 while (n < 3)
  def inBraces(): Unit = do { n += 1; println(n) } while (n < 6)
  def empty(): Unit = do {} while (false)
  def block(): Unit = {
    do {
      val step = 2 // each time
      n += step
      // that is all
    } while (n < 10)
  }
  def bare(): Unit = {
    do
      n += 1 // up
    while (n < 12)
  }
  def shadowed(): Unit = {
    do {
      val n = 100
      println(s"""$n
  left""")
    } while (n < 0)
  }
  def longTest(): Unit =
    do {
      n += 1
    } while (n < 20
      && n != 15)
  def nested(): Unit = {
    do {
      do {
        n += 1
      } while (n % 3 != 0)
    }
    while (! (n > 30))
  }
  def branch(flag: Boolean): Unit = if (flag) do n += 1 while (n < 40) else n = 0
}
