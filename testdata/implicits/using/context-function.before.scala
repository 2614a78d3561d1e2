// test: from=3.3
object ContextFunction:
  val read: Int ?=> Int = implicit n => summon[Int]
  val reader: Int ?=> String => Int = implicit text =>
    summon[String].length
