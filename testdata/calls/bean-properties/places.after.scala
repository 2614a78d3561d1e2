import scala.beans.BeanProperty

class Counter {
  @BeanProperty var count = 0
  def reset(count: Int) = this.count = count
  def isAt(count: Int) = this.count == count
  def pair = ({ count = 1 }, 2)
  def sum(other: Counter) = other.count = (1
    + 2)
}
