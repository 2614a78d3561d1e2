package units {
  class Meters(val n: Int) { def km: Int = n / 1000 }
  class Span(n: Int)
  trait Scale
}

package object units {
  implicit def meters(n: Int): Meters = new Meters(n)
  def newSpan(n: Int): Span = new Span(n)
  def newSpan(): Span = newSpan(0)
  def Scale: Int = 1
}
