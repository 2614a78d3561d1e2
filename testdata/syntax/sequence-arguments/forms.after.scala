object Splices {
  def sum(xs: Int*): Int = xs.sum
  def tagged(tag: String, xs: Int*): Int = xs.sum
  val xs = List(1, 2)
  sum(xs: _*)
  sum(xs: _*)
  sum(xs: _*)
  this.sum(xs: _*)
  this.tagged("all", xs: _*)
}
