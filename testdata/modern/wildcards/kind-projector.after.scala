// test: no-compile
trait Shelf {
  type A = Lift[Free[*[_], List[?]]]
  type B = Lift[λ[F[_] => F[List[?]]]]
}
