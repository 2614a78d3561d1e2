class Counter(start: Int) {
  var n = start
}

object Limits {
  val max = 1
}

trait Named /* nothing */ { def name: String }
