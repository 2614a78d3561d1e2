package nousing

class Lamp {
  def level: Int = 0
  def level_=(implicit next: Int): Unit = () // left: an assignment
  def dim(implicit by: Int = 1): Int = by // left: a form that has no
  def +:(implicit by: Int): Int = by // left: a form that has no
}

object Main {
  type Dimmable = { def dim(implicit by: Int): Int } // left: cannot find the calls
  val lamp = new Lamp
  lamp.level = 2
  val dimmed = lamp.dim()
  val joined = 1 +: lamp // left: a form that has no
}
