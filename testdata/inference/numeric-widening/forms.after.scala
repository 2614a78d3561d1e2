object Numbers {
  def either[T](a: T, b: T): T = a

  def elements(n: Int, b: Byte) = (List((n + 1).toDouble, 0.5), Array(n, 2L), List(b.toInt, 'a'.toInt), List(1, 'a'.toInt))
  def shared(n: Int) = (either(n.toDouble, 0.5), either(1L, 2L))
  def matched(n: Int, x: Float) = n match {
    case 0 => x
    case 1 => { println(n); n.toFloat }
    case 2 => if (x > 0) 1f else 2f
    case 3 => 3
    case _ => 4
  }
  def mapped(all: List[Int]) = all.map(n => if (n > 0) n.toDouble else 0.5)

  def mixed(n: Int) = List(n, 0.5, "a")
  def fallback(n: Option[Int]) = n.getOrElse(0.5)
  def shown(n: Int) = s"${if (n > 0) n else 0.5}"
  def boxed(n: Int): Option[Any] = Some(if (n > 0) n else 0.5)
}
