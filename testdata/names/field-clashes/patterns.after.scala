class Shelf(_size: Int) {
  def size(): Int = 10
  def compare(value: Any): String = value match {
    case `_size` | Some(`_size`) => s"same ${_size}"
    case _ => "other"
  }
}
