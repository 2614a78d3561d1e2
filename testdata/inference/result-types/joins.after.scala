import scala.collection.immutable.AbstractSeq

object Tables {
  implicit val rows: Map[String, AbstractSeq[Int]] = Map("a" -> List(1), "b" -> Vector(2))
}
