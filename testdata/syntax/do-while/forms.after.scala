object Loops {
  var n = 0
  def oneLine(): Unit = while ({ n += 1; n < 3 }) ()
  def inBraces(): Unit = while ({ n += 1; println(n); n < 6 }) ()
  def empty(): Unit = while ({ {}; false }) ()
  def block(): Unit = {
    while ({
      val step = 2 // each time
      n += step
      // that is all
      n < 10
    }) ()
  }
  def bare(): Unit = {
    while ({
      n += 1 // up
      n < 12
    }) ()
  }
  def shadowed(): Unit = {
    while ({
      {
        val n = 100
        println(s"""$n
  left""")
      }
      n < 0
    }) ()
  }
  def longTest(): Unit =
    while ({
      n += 1
      (n < 20
        && n != 15)
    }) ()
  def nested(): Unit = {
    while ({
      while ({
        n += 1
        n % 3 != 0
      }) ()
      (! (n > 30))
    }) ()
  }
  def branch(flag: Boolean): Unit = if (flag) while ({ n += 1; n < 40 }) () else n = 0
}
