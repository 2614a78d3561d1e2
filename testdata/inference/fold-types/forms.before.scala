object Folds {
  def infix(xs: List[List[Int]]): Seq[Int] = xs reduceLeft { (a, b) => a ::: b }
  def optional(xs: List[List[Int]]): Option[Seq[Int]] = xs.reduceOption(_ ::: _)
  def seeded(xs: List[List[Int]]): Seq[Int] = xs.fold(List(1)) { case (a, b) => a ::: b }

  def unbounded(xs: List[List[Int]]): Seq[Int] = xs.foldLeft(List(1))(_ ::: _)
  def written(xs: List[List[Int]]): Seq[Int] = xs.reduce[List[Int]](_ ::: _)
  def widened(xs: List[Int]): Double = xs.reduce(_ / _)
  def anything(xs: List[Int]): Any = xs.reduce(_ + _)
}
