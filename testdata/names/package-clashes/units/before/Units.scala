package units {
  class Meters(val n: Int) { def km: Int = n / 1000 }
  class Span(n: Int)
  trait Scale
}

package object units {
  implicit def Meters(n: Int): Meters = new Meters(n)
  def Span(n: Int): Span = new Span(n)
  def Span(): Span = Span(0)
  def Scale: Int = 1
}
