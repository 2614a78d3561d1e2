class Meters(val n: Int) extends AnyVal

object Refused {
  def boxed(value: AnyRef, n: Int) = (value: Any) == n
  def missing(n: Int, m: Meters) = (n: Any) != null && null == (m: Any)
  def text(s: String, c: Char) = (s + "!": Any) == c
  def lists(xs: List[Int], o: Option[Int]) = (xs.reverse: Any) == o
  def sets(xs: Set[Int], ys: Set[String]) = (xs: Any) != ys
  def each(values: List[AnyRef]) = values.count(_ == (1: Any))
}

object Accepted {
  def numbers(a: Int, b: Double, c: Integer, d: BigInt) = a == b || a == c || d == a
  def related(s: String, cs: CharSequence, any: Any) = s == cs || any == 1 || s == null
  def sequences(xs: List[Int], ys: Vector[Int]) = xs == ys
  def sets(xs: Set[Int], ys: Set[Long], zs: Set[Any]) = xs == ys || xs == zs
  def generic[T](t: T) = t == 1 || t == "one" || t == null
  def plain(t: Thread, s: Symbol, ts: List[Thread]) = t == s || ts == t
}
