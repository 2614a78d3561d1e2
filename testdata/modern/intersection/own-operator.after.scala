trait Reads
trait Writes

object Pairs {
  trait &[A, B]
  def open(file: Reads with Writes) = 1 // left: name of another type
}

object Aliases {
  type &[A, B] = A with B
  def open(file: Reads & Writes) = 1
}
