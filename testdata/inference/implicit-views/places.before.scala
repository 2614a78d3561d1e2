object Places {
  def square(n: Int) = n * n
  def argument[A](xs: List[A])(implicit ev: A => Int) = xs.map(square(_))
  def named[A](xs: List[A])(implicit x: A => Int) = xs.map(square(_))
  def receiver[A](xs: List[A])(implicit ev: A => String) = xs.map(_.length)
  def condition[A](a: A)(implicit ev: A => Boolean) = if (a) 1 else 2
}
