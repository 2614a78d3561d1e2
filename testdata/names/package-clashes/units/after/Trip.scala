import units.{Meters, meters}

object Trip {
  val length: Meters = meters(2000.km)
  val span = units.newSpan(1)
}
