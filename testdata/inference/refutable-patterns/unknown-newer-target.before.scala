// test: no-compile target=3.4
object Patterns {
  for (Parsed(n) <- missing) println(n)
}
