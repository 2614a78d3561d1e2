object Calls {
  def asIs(n: Int): Any = identity(if (n > 0) n else 0.5)
  def joined(n: Int) = identity(if (n > 0) n else 0.5)
  def local(n: Int): Option[Any] = Some { val half = if (n > 0) n else 0.5; half / 2 }
}
