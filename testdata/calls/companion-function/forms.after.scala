// test: preset=port
package companions

case class Id(n: Int)
case class Point(x: Int, y: Int)
case class Tick()
case class Named(text: String)
object Named extends (String => Named)

object Uses {
  val ids = List(1).map(Id.apply)
  val infix = List(1) map Id.apply
  val points = List((1, 2)).map((Point.apply _).tupled)
  val curried = (Point.apply _).curried
  val composed = (Id.apply _).andThen(_.n)
  val tick: () => Tick = () => Tick()
  val names = List("a").map(Named)
  val companion: AnyRef = Id
}
