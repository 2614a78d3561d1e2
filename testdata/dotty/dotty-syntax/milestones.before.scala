// test: from=3.0.0-M1
import scala.util.Not

super trait Helper
final case class Id(n: Int) derives Eql

object Ids {
  def isOne(id: Id) = id match {
    case whole as Id(1) => whole.n
    case _ => 0
  }
  def loose: Eql[Id, Int] = Eql.eqlAny
  def unordered[A](using Not[Ordering[A]]) = 0
}
