// test: from=0.20 no-compile
object Lists {
  extension [A](xs: List[A]) def second: A = xs.tail.head
  val found = library.load().second[Int] // left: cannot tell whether the call
}
