trait Left
trait Right
class Both extends Left with // and
  Right {
  def pair(a: Int): (Int, Int) = {
    println(a)
      (a, a)
  }
  def negate(a: Int, ok: Boolean): Int = {
    println(a)
    ! ok
    val b = a
    - b
  }
  def early(): Unit = {
    return
      println("dead")
  }
  val largest = List(1).map(n =>
    n
    max 2)
  val called = List(1).map(n =>
    pair
    (n))
  val wide = (largest:
    Seq[Int])
  def both: Left with
    Right = this
}
