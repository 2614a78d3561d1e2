// test: keep-api
object Library {
  implicit class Published(n: Int) { def twice = n * 2 } // left: public API
  private implicit class Internal(n: Int) { def thrice = n * 3 }
}
