// test: no-compile
object Types {
  type A = (List[T] => Int) forSome { type T } // left: no equal
  type B = List[T] forSome { type T <: Comparable[T] } // left: no equal
  type C = F[Int] forSome { type F[_] } // left: no equal
  type D = List[T] forSome { /* any */ type T } // left: would lose a comment
}
