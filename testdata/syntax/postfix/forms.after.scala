object Calls {
  val xs = List(1, 2)
  val a = (xs.reverse)
  val b = ((xs map { x => x + 1 }).toSet)
  val c = ((-1).abs)
  val d = ((new StringBuilder).isEmpty)
  val e = List(xs).map(_.size)
  val f = (xs /* all */.size)
  val g = (xs
    .size)
  class Parser { def * = this; def ? = this }
  val h = List(new Parser().*, new Parser().?)
  val p = new Parser
  val i = List(p.*)
}
