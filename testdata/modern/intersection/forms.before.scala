trait A { type T }
trait B
trait C { self: A with B =>
  type ::[X, Y]
  type Or[X, Y]
  def all(x: A with B with C, ys: A with B*): A with B => C
  def refined: A with B { def get: T }
  def tight: A with B :: C
  def loose: A with B Or C
  def long: A // first
    with B
  def test(x: Any) = x match {
    case _: A with B | _: C => new A with B {}
    case _: List[A with B] => ???
  }
}
