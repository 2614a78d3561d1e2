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

  val plain = inc _
  val partial = scale(2) _
  val tupled = (area _).tupled
  val chained = scale(2) _ andThen inc _
  val called = (inc _)(1)
  val ascribed = inc _: (Int => Int)
  val withImplicits = label _
  val overloaded: Int => Int = pad _
  val repeated = sum _
  val repeatedOperand = count _ andThen inc
  val repeatedExpected = List(Seq(1)).map(count _)
  val emptyExpected: Int => () => Int = late _
  val repeatedGeneric = first[Int] _
  val implicitsNext = (label _)(1) // left: implicit list
}
