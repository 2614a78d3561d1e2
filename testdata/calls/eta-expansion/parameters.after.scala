// test: target=3.3
object Parameters {
  def inc(n: Int): Int = n + 1
  def area(w: Int, h: Int): Int = w * h
  def scale(by: Int)(n: Int): Int = by * n
  def label(n: Int)(implicit unit: String): String = n.toString + unit
  def pad(n: Int): Int = n
  def pad(text: String): String = text
  def sum(first: Int, rest: Int*): Int = first + rest.sum
  def count(items: Int*): Int = items.size
  def first[T](items: T*): T = items.head
  def late(n: Int)(): Int = n
  implicit val unit: String = "kg"

  val plain = inc
  val partial = scale(2)
  val tupled = area.tupled
  val chained = scale(2) andThen inc
  val called = inc(1)
  val ascribed = inc: (Int => Int)
  val withImplicits = label
  val overloaded: Int => Int = pad
  val repeated = sum(_, _*)
  val repeatedOperand = (count(_*)) andThen inc
  val repeatedExpected = List(Seq(1)).map(count)
  val emptyExpected: Int => () => Int = late
  val repeatedGeneric = first[Int](_*)
  val implicitsNext = (label _)(1) // left: implicit list
}
