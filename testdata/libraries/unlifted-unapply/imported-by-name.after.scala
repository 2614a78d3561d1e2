// test: no-compile
import play.api.libs.functional.syntax.toFunctionalBuilderOps

case class Id(value: Int)
case class Item(id: Id, `type`: String)
object Even { def unapply(n: Int): Option[Int] = Some(n) }

object Codecs {
  def build[A, B](fields: A => B) = fields
  val id = build((i: Id) => i.value)
  val item = build((i: Item) => (i.id, i.`type`))
  val byHand = Function.unlift(Even.unapply)
}
