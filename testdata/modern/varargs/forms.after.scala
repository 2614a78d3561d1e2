object Splices {
  def sum(xs: Int*): Int = xs.sum
  def tagged(tag: String, xs: Int*): Int = xs.sum
  val xs = List(1, 2)
  val xs_ = xs
  sum(xs*)
  sum((xs_)*)
  sum((xs ++ xs)*)
  sum(xs.map(_ + 1)*)
  sum(xs = xs*)
  val each = List(xs).map(sum(_*))
  val tails = List(xs).map(_.tail).map(ys => sum(ys*))
  xs match {
    case List(1, rest*) => rest
    case List(2, _*) => xs
    case List(3, Rest @ _*) => Rest
    case List(_*) => xs
  }
}
