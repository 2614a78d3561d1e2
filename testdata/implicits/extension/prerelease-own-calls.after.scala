// test: from=0.20
final case class Chain(rest: Option[Chain], size: Int)
object Chains {
  extension (n: Int) def factorial: Int = if (n == 0) 1 else n * (n - 1).factorial
  extension (n: Int) def choose(k: Int): Int = factorial(n) / factorial(k) / factorial(n - k)

  extension (chain: Chain) {
    def size: Int = chain.rest.fold(0)(rest => 1 + this.size(rest))
    def total(start: Int): Int = chain.rest.fold(start)(rest => rest.total(start + 1))
  }

  extension [A](xs: List[A]) {
    def walk[B](f: A => B): List[B] = if (xs.isEmpty) Nil else f(xs.head) :: this.walk[A](xs.tail)[B](f)
  }

  extension (text: String) {
    def twice: String = text + text
    def tailTwice: String = text.tail.twice
  }
}
