object Routes {
  class Path
  implicit class Route(path: Path) { def ->(port: Int) = "route" }
  val pair = new Path → 1 // left: could mean something else
  val plain = "a" -> 1
}
