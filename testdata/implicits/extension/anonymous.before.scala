// test: with=result-types
object Anonymous {
  implicit def repeats(text: String) = new { def once = text; def twice = once + once }
  val both = "a".twice

  implicit def widened(n: Int): AnyRef { def boxed: Any } = new { def boxed: Int = n }
}
