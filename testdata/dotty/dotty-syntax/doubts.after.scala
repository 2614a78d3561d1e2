// test: from=3.3 no-compile
trait Rank[A] { def of(a: A): Int }
object Ranks {
  implied fresh for StringBuilder = new StringBuilder // left: read the code differently
  given Rank[Int] = identity
  type Reader = [X] => Int => X // left: read the code differently
}
