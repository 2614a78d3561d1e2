// test: from=0.22
object Lists {
  val first :: rest: @unchecked = List(1, 2)
  val Some(sign): @unchecked = if (first > 0) Some(1) else None
}
