// test: from=3.3
package using.emptylists

object Sizes {
  def width(implicit n: Int) = n
  def margin(implicit n: Int = 4) = n // left: no `using`
  class Page(implicit n: Int)
  class Line(text: String)(implicit n: Int)
  object Ruler { def apply[A](implicit n: Int) = n }
  def ordered[A: Ordering] = 1

  given Int = 1
  val found = (width(), ordered[Int](), List(2, 1).sorted().head, Ruler[Long]())
  val made = (new Page(), new Page()(), Page()(), new Line("")())
  val default = margin()
}
