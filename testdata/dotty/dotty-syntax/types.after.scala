// test: from=0.15 with=varargs,type-lambda option=-Ykind-projector
trait Mapper[F[_]]
object Types {
  type OrError = [X] =>> Either[String, X]
  type Reader = [X] =>> Int => X
  type Listed = [X] =>> List[X]
  type Natural[F[_]] = ([A] => F[A] => Int)
  def first(f: [A] => List[A] => A) = f(List(1))
  type Star = Mapper[[X] =>> Either[Int, X]]
  type Named = Mapper[[x] =>> List[x]]

  def rest(all: Seq[Int]) = all match {
    case Seq(1, more*) => more
    case Seq(more*) => more
  }
}
