// test: no-compile
object Patterns {
  val Parsed(a) = missing // left: cannot tell
  val (b, c) = missing
  for (Parsed(n) <- missing) println(n) // left: cannot tell
}
