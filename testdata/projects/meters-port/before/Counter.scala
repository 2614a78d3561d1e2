// test: preset=port
package meters

trait Counter {
  def next(): Int
  def reset() { }
  def label: String
}

class Tally(start: Int) extends Counter {
  private var count = start
  def next = { count += 1; count }
  override def reset { count = start }
  def label() = "tally"
}
