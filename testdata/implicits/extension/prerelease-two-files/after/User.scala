import Lists._
object User { val texts = List(1).over[String](_.toString) }
