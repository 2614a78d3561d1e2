// test: from=2.12 cross=2.12,3.3
object Shared {
  def keep(all: Seq[Byte]): Seq[Byte] = all
  def of(bytes: Array[Byte]): Seq[Byte] = keep(bytes)
}
