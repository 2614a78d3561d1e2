object Signs {
  implicit class Sums(n: Int) { def plus(k: Int) = n + k }
  def literal = -(1 plus 2)
  def named(n: Int) = -(n plus 2)
}
