trait Printer { def show(value: Any = "nothing"): String }
class Plain extends Printer { def show(value: Any) = value.toString }
class Wide extends Printer {
  def show(value: Any) = value.toString
  def show(value: Any, width: Int) = value.toString
}

object Calls {
  val plain = new Plain().show()
  val wide = new Wide().show()
}
