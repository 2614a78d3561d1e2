// test: from=0.23
object Numbers:
  def (n: Int) raised (power: Int): Int = n * power
  def (n: Long).lowered(power: Int): Long = n / power
  def (n: Byte) doubled: Int = n * 2
