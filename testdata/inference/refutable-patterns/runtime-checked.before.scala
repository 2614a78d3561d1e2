// test: target=3.9 from=3.3
object Patterns {
  val Some(a) = Option(1)
  val Some(b) = Option(1) orElse None
  val Some(c) =
    val n = 1
    Option(n)
  val Some(d) = a match
    case _ => Option(1)
  val Some(e) = Option(1).runtimeChecked
  for (Some(n) <- List(Option(1))) println(n)
}
