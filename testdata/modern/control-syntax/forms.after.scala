object Control {
  def run(a: Boolean, xs: List[Int]): Unit = {
    if a then println(1) else if !a then println(2) else println(3)
    if a then {
      println(4)
    }
    if (a &&
      xs.isEmpty) then
      println(5)
    if (a) then println(6)
    if (a || a) && a then println(7)
    if (xs match { case _ => true }) then println(8)
    while !a do {
      println(9)
    }
    for x <- xs; if x > 0 do println(x)
    val ys = for (x, i) <- xs.zipWithIndex yield x + i
    val zs = for
      x <- xs
      y <- ys
    yield x + y
    for
      z <- zs
    do {
      println(z)
    }
    for (x <- xs;
         y <- ys) println(x + y)
  }
}
