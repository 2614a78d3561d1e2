// test: no-compile
trait Table { def rows: Seq[Int] } // left: a use cannot follow
object Sheet extends Table {
  def rows() = Seq(5, 6)
  def rows(page: Int) = -1
  val first = rows()(0)
}
