// test: from=3.3 option=-Ykind-projector:underscores
trait Lift[F[_]] {
  def a: Lift[[X] =>> Either[Int, X]]
  def b: Lift[[X] =>> Either[Int, X]]
  def c(x: Any): List[?] = x match { case xs: List[_] => xs }
}
