object Escapes {
  val name = "x"
  val arrow = """a → b, not \\u2192"""
  val spliced = raw"$name${'\u0041'} ${"\u0041"} ${'\u0024'}"
  val tab = """a\u0009b""" // left: does not read this escape
  val interpolated = s"""\u0041"""
}
