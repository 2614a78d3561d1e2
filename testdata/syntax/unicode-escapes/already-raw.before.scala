// test: option=-Xsource-features:unicode-escapes-raw no-compile
object AlreadyRaw {
  val word = """caf\u00e9""" + raw"\u00e9"
}
