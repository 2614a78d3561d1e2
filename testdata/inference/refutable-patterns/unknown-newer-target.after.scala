// test: no-compile target=3.4
object Patterns {
  for (case Parsed(n) <- missing) println(n)
}
