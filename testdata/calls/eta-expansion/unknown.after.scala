// test: target=3.3 no-compile
object Unknown {
  def next(): Int = 1
  def add(n: Int)(): Int = n
  def inc(n: Int): Int = n

  val expected: Int => Int = missing.Maths.inc
  val untyped = missing.Maths.inc _ // left: cannot tell
  val effect = add(next()) _ // left: evaluated once
  val later = add _ // left: later list
  def unused(): Unit = { inc _; () } // left: never used
  val beforeBlock = inc _ // left: next block
  { println() }
}
