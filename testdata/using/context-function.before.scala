// test: from=3.3
object ContextFunction:
  val read: Int ?=> Int = implicit n => summon[Int]
