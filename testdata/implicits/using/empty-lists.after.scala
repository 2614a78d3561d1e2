// test: from=3.3
package using.emptylists

object Sizes {
  def width(using n: Int) = n
  def margin(implicit n: Int = 4) = n // left: no `using`
  class Page(using n: Int)
  class Line(text: String)(using n: Int)
  object Ruler { def apply[A](using n: Int) = n }
  def ordered[A: Ordering] = 1

  given Int = 1
  val found = (width, ordered[Int], List(2, 1).sorted.head, Ruler.apply[Long])
  val made = (new Page(), new Page(), Page(), new Line(""))
  val default = margin()
}
