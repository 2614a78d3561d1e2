object Loops {
  def count(): Unit = {
    var n = 0
    while ({ n += 1; n < 3 }) ();
    { println(n) }
  }
}
