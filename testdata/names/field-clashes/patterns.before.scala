class Shelf(size: Int) {
  def size(): Int = 10
  def compare(value: Any): String = value match {
    case `size` | Some(`size`) => s"same $size"
    case _ => "other"
  }
}
