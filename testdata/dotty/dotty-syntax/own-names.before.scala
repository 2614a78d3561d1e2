// test: from=0.12
trait Eq[A]
class Not
object Mine {
  def the[A]: Int = 1
  def infer[A]: Int = 2
  class alpha extends scala.annotation.StaticAnnotation
  @alpha val all = the[Eq[Not]] + infer[Int]
  def enumTag = 1
  val tag = Mine.enumTag
}
