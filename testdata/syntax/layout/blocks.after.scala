object Blocks {
  def swallowed(flag: Boolean): Unit = {
    if (flag)
      println("only if")
    println("always")
    while (false)
      println("never")
    println("once")
    val n =
      1
    List(n).foreach { i =>
      println(i)
    }
  }
  def dropped(x: Int): Int = x match {
    case 1 =>
        val a = 1
        val b = 2
        a + b
    case _ =>
      val sum =
          x +
            2
      sum
  }
  def dangling(a: Boolean, b: Boolean): Unit = {
    if (a)
      if (b) println(1)
      else println(2)
  }
  def between(a: Boolean): Int =
    if (a)
        1
    else 2
  val chain =
      List(1)
        .map(_ + 1)
  val function: Int => Int = identity
  def call(f: Int => (Int, Int),
           n: Int) = f(n)
  for (a <- List(1); b <- List(2)) println(a + b)
}
