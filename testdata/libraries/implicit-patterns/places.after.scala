object A {
  def largest =
    for {
      order <- Option(Ordering.Int.reverse)
      given Ordering[Int] = order
      show: (Int => String) = (n: Int) => n.toString
      given (Int => String) = show
      n <- Option(List(1, 2).max)
    } yield implicitly[Int => String].apply(n)

  def smallest = Option(Ordering.Int.reverse) match {
    case Some(order @ given Ordering[Int]) => List(1, 2).max
    case None => 0
  }
}
