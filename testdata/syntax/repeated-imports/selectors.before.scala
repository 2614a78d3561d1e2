import scala.collection.mutable.{Buffer, Map => M, Map, Map => Table, _}

object Tables { val all: (M[Int, Int], Map[Int, Int], Table[Int, Int], Buffer[Int], Stack[Int]) = null }
