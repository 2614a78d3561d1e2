// test: with=result-types
object Anonymous {
  extension (text: String) { def once = text; def twice = once + once }
  val both = "a".twice

  implicit def widened(n: Int): AnyRef { def boxed: Any } = new { def boxed: Int = n }
}
