import scala.collection.mutable.{Map => M}, scala.collection.mutable.Map, scala.collection.mutable.{Buffer, Map => Table, _}

object Tables { val all: (M[Int, Int], Map[Int, Int], Table[Int, Int], Buffer[Int], Stack[Int]) = null }
