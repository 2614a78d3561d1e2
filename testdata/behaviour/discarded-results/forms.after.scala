object Cache {
  def evict[T](key: String): T = key.asInstanceOf[T]
  def lookUp[T <: AnyRef]: T = null.asInstanceOf[T]
  def fail[T](why: String): T = throw new Exception(why)

  def clear(level: Int): Unit = level match {
    case 0 => evict[Any]("a")
    case _ => println(); lookUp[AnyRef]
  }

  def guarded() = {
    try evict[Any]("a")
    finally println()
    if (true) evict[Any]("b") else if (false) evict[Any]("c") else fail("d")
    1
  }

  def withUnit(all: Boolean) = { if (all) evict("a") else println(); 1 }
  def expected(all: Boolean): Unit = if (all) evict("a") else evict("b")
  def used(all: Boolean): String = if (all) evict("a") else evict("b")
}
