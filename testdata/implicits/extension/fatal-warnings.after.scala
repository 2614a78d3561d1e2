// test: option=-Werror
object Strict {
  implicit class Sizes(text: String) { def length = 0 } // left: fatal warning
  extension (text: String) { def breadth = 0 }
}
