// test: from=3.3
package imports

case class Scale(name: String)
case class Locale(name: String)

object Lab {
  implicit val kelvin: Scale = Scale("K")
  implicit val swiss: Locale = Locale("CH")
  val room = "B2"
}

object Mixed {
  implicit val rankine: Scale = Scale("R")
  given french: Locale = Locale("FR")
}

object Narrowed {
  implicit val reaumur: Scale = Scale("Re") // left: keeps it from searches
  given dutch: Locale = Locale("NL")
}

object Exported { implicit val delisle: Scale = Scale("D") } // left: exported
object Facade { export Exported.* }
