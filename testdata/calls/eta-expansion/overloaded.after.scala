// test: preset=port
object Overloaded {
  def show(n: Int): String = n.toString
  def show(flag: Boolean): String = flag.toString
  def twice(n: Int): Int = n * 2

  val shown: Option[Int => String] = Some(show)
  val doubled: Option[Int => Int] = Some(twice _)
}
