// test: target=3.7
case class Point(x: Int, y: Int)
object Assignments {
  var n = 0
  val set = (k: Int) => { n = k }
  val setter: Int => Unit = { n = _ }
  val both = ({ n = 1 }, { n = 2 })
  val long = ({ n = (1
    + 2) })
  val moved = Point(0, 0).copy(x = 1, y = 2)
  val called = Point(0, 0).copy(x = 1)
  val field = (this.n = 1)
}
