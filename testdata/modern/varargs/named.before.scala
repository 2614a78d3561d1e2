// test: with=postfix
package varargs.named

object Named {
  def sum(xs: Int*): Int = xs.sum
  val total = sum(xs = List(1, 2): _*)
}
