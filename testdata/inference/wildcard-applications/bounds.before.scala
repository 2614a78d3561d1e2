trait Measure[-From] { def apply(from: From): Int }
trait Named[+A]

abstract class Factory[CC[X] <: Seq[X] with Named[X]] {
  type Anything = CC[_]
  class Length extends Measure[CC[_]] { def apply(from: CC[_]): Int = from.length }
  def measure: Measure[Anything] = new Length
}
