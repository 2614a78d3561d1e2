import scala.beans.BeanProperty

class Counter {
  @BeanProperty var count = 0
  def reset(count: Int) = setCount(count)
  def isAt(count: Int) = getCount() == count
  def pair = (setCount(1), 2)
  def sum(other: Counter) = other.setCount(1
    + 2)
}
