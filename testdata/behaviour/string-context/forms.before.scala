object Sql {
  case class StringContext(parts: String*) {
    def s(values: Any*): String = parts.mkString("?")
  }
}

object Queries {
  import Sql._
  def byName(name: String) = s"name = $name and size > ${name.length + 1}\t$$"
  def long(n: Int) = s"""say "$n"
    again"""
}
