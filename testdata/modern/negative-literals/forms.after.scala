package negativeliterals.forms

object Signs {
  val spaced = -1
  val received = (-1).abs + (-1.5).abs + (-0x10).abs + (-1e-3).abs + (-2L).abs
  val matched = 3 match { case -3 => true; case _ => false }
  val operands = (2 - 1.abs, -1 max 2, -spaced.abs)
  def statement(): String = {
    println(spaced)
    (-1).toString
  }
}
