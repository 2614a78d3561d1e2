// test: no-compile
object Settings {
  implicit val (port, host) = (80, "local") // left: a pattern defines
  implicit val (size: Long, flag: Boolean) = (1L, true)
}
