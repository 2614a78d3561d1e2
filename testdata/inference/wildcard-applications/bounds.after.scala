trait Measure[-From] { def apply(from: From): Int }
trait Named[+A]

abstract class Factory[CC[X] <: Seq[X] with Named[X]] {
  type Anything = Seq[_] with Named[_]
  class Length extends Measure[Seq[_] with Named[_]] { def apply(from: Seq[_] with Named[_]): Int = from.length }
  def measure: Measure[Anything] = new Length
}
