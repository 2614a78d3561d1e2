// test: no-compile
object Calls {
  def direct(n: Int) = missing.send(if (n > 0) n else 0.5)
  def wrapped(n: Int) = missing.send(Some(if (n > 0) n else 0.5)) // left: cannot tell
  def literals(n: Int) = missing.send(Some(if (n > 0) 1 else 0.5))
}
