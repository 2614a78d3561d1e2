// test: keep-api
object Library {
  implicit class Published(n: Int) { def twice = n * 2 } // left: public API
  extension (n: Int) { private def thrice = n * 3 }
}
