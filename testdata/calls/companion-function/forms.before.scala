// test: preset=port
package companions

case class Id(n: Int)
case class Point(x: Int, y: Int)
case class Tick()
case class Named(text: String)
object Named extends (String => Named)

object Uses {
  val ids = List(1).map(Id)
  val infix = List(1) map Id
  val points = List((1, 2)).map(Point.tupled)
  val curried = Point.curried
  val composed = Id.andThen(_.n)
  val tick: () => Tick = Tick
  val names = List("a").map(Named)
  val companion: AnyRef = Id
}
