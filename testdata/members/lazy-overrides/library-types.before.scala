// test: no-compile
trait Menu {
  val choices: Enumeration
  def rest = choices.values - choices.values.head
}
object Sizes extends Enumeration
object Drinks extends Menu { lazy val choices = Sizes } // left: cannot implement
