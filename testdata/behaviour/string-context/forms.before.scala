object Sql {
  case class StringContext(parts: String*) {
    def s(values: Any*): String = parts.mkString("?")
    object id { def unapply(text: String): Option[String] = Some(text) }
  }
}

object Queries {
  import Sql._
  def byName(name: String) = s"name = $name and size > ${name.length + 1}\t$$"
  def long(n: Int) = s"""say "$n"
    again"""
  def matched(text: String) = text match { case id"id $n" => n } // todo: ignores a `StringContext`
}
