object Sql {
  case class StringContext(parts: String*) {
    def s(values: Any*): String = parts.mkString("?")
  }
}

object Queries {
  import Sql._
  def byName(name: String) = StringContext("name = ", " and size > ", "\\t$").s(name, name.length + 1)
  def long(n: Int) = StringContext("say \"", "\"\n    again").s(n)
}
