object Splices {
  def sum(xs: Int*): Int = xs.sum
  def tagged(tag: String, xs: Int*): Int = xs.sum
  val xs = List(1, 2)
  val xs_ = xs
  sum(xs : _ *)
  sum(xs_ : _*)
  sum(xs ++ xs: _*)
  sum(xs.map(_ + 1): _*)
  sum(xs = xs: _*)
  val each = List(xs).map(sum(_: _*))
  val tails = List(xs).map(_.tail).map(ys => sum(ys: _*))
  xs match {
    case List(1, rest @ _*) => rest
    case List(2, _ @ _*) => xs
    case List(3, Rest @ _*) => Rest
    case List(_*) => xs
  }
}
