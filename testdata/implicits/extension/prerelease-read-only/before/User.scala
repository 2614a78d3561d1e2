// test: read-only
import Lists._
object User { val texts = List(1).over[Int, String](_.toString) }
