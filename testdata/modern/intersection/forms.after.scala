trait A { type T }
trait B
trait C { self: A & B =>
  type ::[X, Y]
  type Or[X, Y]
  def all(x: A & B & C, ys: A & B*): A & B => C
  def refined: (A & B) { def get: T }
  def tight: (A & B) :: C
  def loose: A & B Or C
  def long: A & // first
    B
  def test(x: Any) = x match {
    case _: (A & B) | _: C => new A with B {}
    case _: List[A & B] => ???
  }
}
