object A {
  def largest =
    for {
      implicit0(order: Ordering[Int]) <- Option(Ordering.Int.reverse)
      implicit0(show: (Int => String)) = (n: Int) => n.toString
      n <- Option(List(1, 2).max)
    } yield implicitly[Int => String].apply(n)

  def smallest = Option(Ordering.Int.reverse) match {
    case Some(implicit0(order: Ordering[Int])) => List(1, 2).max
    case None => 0
  }
}
