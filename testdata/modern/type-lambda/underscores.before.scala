// test: from=3.3 option=-Ykind-projector:underscores
trait Lift[F[_]] {
  def a: Lift[Either[Int, _]]
  def b: Lift[Either[Int, +_]]
  def c(x: Any): List[?] = x match { case xs: List[_] => xs }
}
