// test: from=0.20
final case class Chain(rest: Option[Chain], size: Int)
object Chains {
  def (n: Int) factorial: Int = if (n == 0) 1 else n * factorial(n - 1)
  def (n: Int) choose (k: Int): Int = factorial(n) / factorial(k) / factorial(n - k)

  def (chain: Chain) size: Int = chain.rest.fold(0)(rest => 1 + size(rest))
  def (chain: Chain) total (start: Int): Int = chain.rest.fold(start)(rest => total(rest)(start + 1))

  def [A, B](xs: List[A]) walk (f: A => B): List[B] = if (xs.isEmpty) Nil else f(xs.head) :: walk[A, B](xs.tail)(f)

  given textOps: (text: String) {
    def twice: String = text + text
    def tailTwice: String = twice(text.tail)
  }
}
