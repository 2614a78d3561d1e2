// test: from=0.13
trait Layer[H[_[_], _], M[_], X[_]] {
  type Outer = H
  type Inner = M
  type Again = Inner
  type Clashing = X
  type Lookup = scala.collection.Map
  type Plain = List[Int]
}
object Layers {
  type Or[A, B] = [C] => Either[A, (B, C)]
  type Curried = Int Or String
}
