// test: from=3.3
package numbers

object Sizes {
  implicit val wide: Double = 1.5 // left: which instance
  implicit val narrow: Short = 2 // left: which instance
  val chosen = summon[AnyVal]
}
