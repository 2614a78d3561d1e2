// test: no-compile
trait Shelf {
  type A = Lift[Free[*[_], List[_]]]
  type B = Lift[λ[F[_] => F[List[_]]]]
}
