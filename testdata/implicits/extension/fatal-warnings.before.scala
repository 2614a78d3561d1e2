// test: option=-Werror
object Strict {
  implicit class Sizes(text: String) { def length = 0 } // left: fatal warning
  implicit class Others(text: String) { def breadth = 0 }
}
