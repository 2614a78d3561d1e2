object Control {
  def run(a: Boolean, xs: List[Int]): Unit = {
    if(a)println(1) else if ( !a ) println(2) else println(3)
    if (a) {
      println(4)
    }
    if (a &&
      xs.isEmpty)
      println(5)
    if (a) then println(6)
    if ((a || a) && a) println(7)
    if (xs match { case _ => true }) println(8)
    while (!a) {
      println(9)
    }
    for (x <- xs; if x > 0) println(x)
    val ys = for ((x, i) <- xs.zipWithIndex) yield x + i
    val zs = for {
      x <- xs
      y <- ys
    } yield x + y
    for {
      z <- zs
    } {
      println(z)
    }
    for (x <- xs;
         y <- ys) println(x + y)
  }
}
