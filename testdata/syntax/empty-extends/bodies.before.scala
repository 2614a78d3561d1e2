class Counter(start: Int) extends {
  var n = start
}

object Limits
  extends {
  val max = 1
}

trait Named extends /* nothing */ { def name: String }
