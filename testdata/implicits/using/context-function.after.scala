// test: from=3.3
object ContextFunction:
  val read: Int ?=> Int = n ?=> summon[Int]
  val reader: Int ?=> String => Int = text =>
    given String = text
    summon[String].length
