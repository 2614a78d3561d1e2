case class Point(x: Int, y: Option[Int])
object Even { def unapply(n: Int): Option[Int] = Some(n) }
object Sure { def unapply(n: Int): Some[Int] = Some(n) }

object Patterns {
  val points = List(Point(1, None))
  for (Point(x, _) <- points; case Point(_, Some(y)) <- points) println(x + y)
  for ((p, i) <- points.zipWithIndex; Sure(n) <- List(i); case Even(m) <- List(n)) println(m)
  for (case (a, b) <- List[Any](1)) println(a)
  for (case (s: String, _) <- List[(Any, Int)](); n: Int <- List(1); case Array(k, v) <- List("a=b".split("="))) println(s)
  for { case (1, n) <- List((1, 2)); Some(m) = Option(n): @unchecked } println(m)

  val Point(x, y) = points.head
  val (a, b) = points.splitAt(1)
  val Array(first, second) = "a b".split(" ")
  val List(one, _*) = points: @unchecked
  val List(two, more @ _*) = points: @unchecked
  val Some(ascribed) = (y: Option[Int]): @unchecked
  val front :: back = (if (x > 0) points else Nil): @unchecked
  val Some(state) = (x match {
    case _ => y
  }): @unchecked
  val Some(done) = y: @unchecked
  val Digits = "(\\d+)".r
  val Digits(digits) = "1": @unchecked
}
