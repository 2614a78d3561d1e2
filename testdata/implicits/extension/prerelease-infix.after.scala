// test: from=0.23
object Numbers:
  extension (n: Int) infix def raised(power: Int): Int = n * power
  extension (n: Long) def lowered(power: Int): Long = n / power
  extension (n: Byte) def doubled: Int = n * 2
