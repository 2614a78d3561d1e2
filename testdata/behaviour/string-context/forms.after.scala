object Sql {
  case class StringContext(parts: String*) {
    def s(values: Any*): String = parts.mkString("?")
    object id { def unapply(text: String): Option[String] = Some(text) }
  }
}

object Queries {
  import Sql._
  def byName(name: String) = StringContext("name = ", " and size > ", "\\t$").s(name, name.length + 1)
  def long(n: Int) = StringContext("say \"", "\"\n    again").s(n)
  def matched(text: String) = text match { case id"id $n" => n } // todo: ignores a `StringContext`
}
