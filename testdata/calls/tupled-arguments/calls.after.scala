// test: no-compile
object Calls {
  def next() = 1
  def log(value: Any) = ()
  def log(value: Any, level: Int, tag: String) = ()
  def put(pair: (Int, Int)) = ()
  def put(text: String) = ()

  println((1, "a"))
  log((next(), 2))
  log(1, 2, "tag")
  put(1, 2)
  List(1).foreach(println("n", _)) // left: makes no tuple
}
