// test: target=3.9
class `A$B`(`x$1`: Int) {
  val `y$` = x$1
  def f(a: Any) = a match { case `b$c` @ _ => s"${y$} ${b$c}" }
}
