// test: no-compile
object Calls {
  val texts = List(1).map(_ + 1 toString) // left: placeholder
}
