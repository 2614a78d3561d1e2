package members

trait Source { def all: Seq[Int]; def some: Seq[Int]; def counted: Seq[Int]; def passed: Seq[Int] }

object Numbers extends Source {
  def all = List(1)
  def some = List(2)
  def counted = List(3)
  def passed = List(4)

  val more = 0 :: all
  val count = counted.isEmpty
  val total = sum(passed)
  def sum(xs: Seq[Int]): Int = xs.sum
}

object Branches {
  var kept = if (Numbers.count) Some(1) else None
  var either = if (Numbers.count) 1 else "one"
}
