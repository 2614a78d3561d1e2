package constructors

object Units { class Meter(n: Int); abstract class Mile; trait Yard }

object Make {
  def Meter(n: Int): Int = n
  def Mile(n: Int): Int = n
  val Gram = 1

  object Imported { import Units._; val length = Make.Meter(1) + Mile(2) }
  object Nested { class Gram; class Mile; val weight = Gram; val far = Make.Mile(2) }
}
