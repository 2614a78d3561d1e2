// test: from=0.20 no-compile
object Lists {
  def [A](xs: List[A]) second: A = xs.tail.head
  val found = library.load().second[Int] // left: cannot tell whether the call
}
