// test: from=3.3
package imports

case class Scale(name: String)
case class Locale(name: String)

object Lab {
  given kelvin: Scale = Scale("K")
  given swiss: Locale = Locale("CH")
  val room = "B2"
}

object Mixed {
  given rankine: Scale = Scale("R")
  given french: Locale = Locale("FR")
}

object Narrowed {
  implicit val reaumur: Scale = Scale("Re") // left: keeps it from searches
  given dutch: Locale = Locale("NL")
}

object Exported { implicit val delisle: Scale = Scale("D") } // left: exported
object Facade { export Exported.* }
