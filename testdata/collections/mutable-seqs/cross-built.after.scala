// test: from=2.12 cross=2.12,3.3
object Shared {
  def keep(all: collection.Seq[Byte]): collection.Seq[Byte] = all
  def of(bytes: Array[Byte]): collection.Seq[Byte] = keep(bytes)
}
