// test: no-compile
object Calls {
  val a = elsewhere.take(Array())
  val b: elsewhere.Names = Array.empty
}
