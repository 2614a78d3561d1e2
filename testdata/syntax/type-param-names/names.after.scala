trait Parser[A]
trait Pair[T, T2]

object Grammar {
  def digit[T: Parser]: Int = 1
  def both[T2: Parser, T](t: T): T = t
  def plus[T](x: T): List[T] = {
    def inner[T](y: T): T = y
    List[T](inner(x))
  }
  def lift[F[_], G[_, _]]: Int = 1
  type Ignored[_] = Int
}
