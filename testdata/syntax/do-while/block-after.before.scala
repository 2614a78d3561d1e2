object Loops {
  def count(): Unit = {
    var n = 0
    do n += 1 while (n < 3)
    { println(n) }
  }
}
