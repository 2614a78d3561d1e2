// test: no-compile
object Placeholder {
  val repeat: Boolean => Unit = do println() while (_) // left: placeholder
}
