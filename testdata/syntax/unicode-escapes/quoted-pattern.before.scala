object Patterns {
  val quoted = """\Q\u00e9\E""".r
  val spaced = """(?x)a\u0020b""".r // left: does not read this escape
}
