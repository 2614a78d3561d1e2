// test: from=0.13
trait Layer[H[_[_], _], M[_], X[_]] {
  type Outer[X[_], Y] = H[X, Y]
  type Inner[X] = M[X]
  type Again[X] = Inner[X]
  type Clashing[X2] = X[X2]
  type Lookup[X, Y] = scala.collection.Map[X, Y]
  type Plain = List[Int]
}
object Layers {
  type Or[A, B] = [C] =>> Either[A, (B, C)]
  type Curried[X] = (Int Or String)[X]
}
