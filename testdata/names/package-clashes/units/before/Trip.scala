import units.Meters

object Trip {
  val length: Meters = Meters(2000.km)
  val span = units.Span(1)
}
