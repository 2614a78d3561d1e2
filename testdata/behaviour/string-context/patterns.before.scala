// test: no-compile
object Routes {
  case class StringContext(parts: String*) {
    object path { def unapply(text: String): Option[String] = Some(text) }
  }
  def page(url: String) = url match { case path"/page/$n" => n } // todo: ignores a `StringContext`
}
