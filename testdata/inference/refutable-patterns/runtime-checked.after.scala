// test: target=3.9 from=3.3
object Patterns {
  val Some(a) = Option(1).runtimeChecked
  val Some(b) = (Option(1) orElse None).runtimeChecked
  val Some(c) = {
    val n = 1
    Option(n)
  }.runtimeChecked
  val Some(d) = (a match
    case _ => Option(1)).runtimeChecked
  val Some(e) = Option(1).runtimeChecked
  for (case Some(n) <- List(Option(1))) println(n)
}
