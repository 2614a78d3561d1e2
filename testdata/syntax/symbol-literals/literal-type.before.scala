// test: no-compile
object Keys {
  val id: 'id = ??? // left: no symbol literal types
}
