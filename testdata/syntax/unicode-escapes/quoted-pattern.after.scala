object Patterns {
  val quoted = """\Qé\E""".r
  val spaced = """(?x)a\u0020b""".r // left: does not read this escape
}
