package outside

object Api {
  def called(implicit id: Int): Int = id // left: outside the given paths
  def supplied(using id: Int): Int = id
}
