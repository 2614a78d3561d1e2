// test: no-compile
object Unknown {
  val same = missing.first eq missing.second
  val joined = missing.first join missing.second // left: where the infix method is defined
}
