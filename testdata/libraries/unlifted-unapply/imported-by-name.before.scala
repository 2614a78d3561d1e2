// test: no-compile
import play.api.libs.functional.syntax.{toFunctionalBuilderOps, unlift}

case class Id(value: Int)
case class Item(id: Id, `type`: String)
object Even { def unapply(n: Int): Option[Int] = Some(n) }

object Codecs {
  def build[A, B](fields: A => B) = fields
  val id = build(unlift(Id.unapply))
  val item = build(unlift(Item.unapply _))
  val byHand = Function.unlift(Even.unapply)
}
