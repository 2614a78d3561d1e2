case class Point(x: Int, y: Option[Int])
object Even { def unapply(n: Int): Option[Int] = Some(n) }
object Sure { def unapply(n: Int): Some[Int] = Some(n) }

object Patterns {
  val points = List(Point(1, None))
  for (Point(x, _) <- points; Point(_, Some(y)) <- points) println(x + y)
  for ((p, i) <- points.zipWithIndex; Sure(n) <- List(i); Even(m) <- List(n)) println(m)
  for ((a, b) <- List[Any](1)) println(a)
  for ((s: String, _) <- List[(Any, Int)](); n: Int <- List(1); Array(k, v) <- List("a=b".split("="))) println(s)
  for { (1, n) <- List((1, 2)); Some(m) = Option(n) } println(m)

  val Point(x, y) = points.head
  val (a, b) = points.splitAt(1)
  val Array(first, second) = "a b".split(" ")
  val List(one, _*) = points
  val List(two, more @ _*) = points
  val Some(ascribed) = y: Option[Int]
  val front :: back = if (x > 0) points else Nil
  val Some(state) = x match {
    case _ => y
  }
  val Some(done) = y: @unchecked
  val Digits = "(\\d+)".r
  val Digits(digits) = "1"
}
