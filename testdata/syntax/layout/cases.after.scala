object Cases {
  def deeper(x: Int): Int = x match {
    case 1 =>
      println(1)
      1
    case 2 => 2
    case 3 =>
      3
    case _ => 4
  }
}
