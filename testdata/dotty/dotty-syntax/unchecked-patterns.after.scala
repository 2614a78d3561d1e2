// test: from=0.22
object Lists {
  val first :: rest = List(1, 2): @unchecked
  val Some(sign) = (if (first > 0) Some(1) else None): @unchecked
}
