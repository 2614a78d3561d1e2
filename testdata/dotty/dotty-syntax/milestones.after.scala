// test: from=3.0.0-M1
import scala.util.NotGiven

transparent trait Helper
final case class Id(n: Int) derives CanEqual

object Ids {
  def isOne(id: Id) = id match {
    case whole @ Id(1) => whole.n
    case _ => 0
  }
  def loose: CanEqual[Id, Int] = CanEqual.canEqualAny
  def unordered[A](using NotGiven[Ordering[A]]) = 0
}
