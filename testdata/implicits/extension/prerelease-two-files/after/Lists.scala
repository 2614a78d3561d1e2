// test: from=0.22
object Lists {
  extension [A](xs: List[A]) def over[B](f: A => B): List[B] = xs.map(f)
}
