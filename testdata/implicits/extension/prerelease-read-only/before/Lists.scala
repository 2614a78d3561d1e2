// test: from=0.22 no-compile
object Lists {
  def [A, B](xs: List[A]).over(f: A => B): List[B] = xs.map(f) // left: outside the given paths
}
