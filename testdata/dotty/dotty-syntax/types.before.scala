// test: from=0.15 with=varargs,type-lambda option=-Ykind-projector
trait Mapper[F[_]]
object Types {
  type OrError = [X] => Either[String, X]
  type Reader = [X] => Int => X
  type Listed = [+X] =>> List[X]
  type Natural[F[_]] = [A] -> F[A] => Int
  def first(f: [A] -> List[A] => A) = f(List(1))
  type Star = Mapper[Either[Int, *]]
  type Named = Mapper[λ[x => List[x]]]

  def rest(all: Seq[Int]) = all match {
    case Seq(1, more: _*) => more
    case Seq(more @ _*) => more
  }
}
