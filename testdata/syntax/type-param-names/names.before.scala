trait Parser[A]
trait Pair[_, _]

object Grammar {
  def digit[_: Parser]: Int = 1
  def both[_: Parser, T](t: T): T = t
  def plus[+](x: +): List[+] = {
    def inner[+](y: +): + = y
    List[+](inner(x))
  }
  def lift[F[_], G[_, _]]: Int = 1
  type Ignored[_] = Int
}
