object Places {
  def square(n: Int) = n * n
  def argument[A](xs: List[A])(implicit ev: A => Int) = xs.map(x => square(ev(x)))
  def named[A](xs: List[A])(implicit x: A => Int) = xs.map(x2 => square(x(x2)))
  def receiver[A](xs: List[A])(implicit ev: A => String) = xs.map(ev(_).length)
  def condition[A](a: A)(implicit ev: A => Boolean) = if (ev(a)) 1 else 2
}
