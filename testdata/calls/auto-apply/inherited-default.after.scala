trait Cursor { def skip(count: Int, step: Int = 1): Cursor }
class Rows extends Cursor {
  def skip(count: Int, step: Int): Rows = this
  def next(): Int = 1
  def third: Int = skip(2).next()
}
