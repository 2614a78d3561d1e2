trait Lift[F[_]]
trait Lift2[F[_, _]]
trait Hoist[T[_[_]]]
trait Free[F[_], A]
trait Raise[F[_], E]
trait ~>[F[_], G[_]] { def apply[A](fa: F[A]): G[A] }
trait Runner[F[_], G[_]] { def run[A](fa: F[A]): G[A] }

trait Forms[X] {
  def a: Lift[Either[X, *]]
  def b: Lift2[Function2[-*, Int, +*]]
  def c: Hoist[Free[*[_], Int]]
  def d: Lift[Int => *]
  def e: Lift[* => Int]
  def f: Lift[(Int, *)]
  def g: Lift[Int Either *]
  def h: Lift[Free[Either[Int, *], *]]
  def i: Either[Int, *] ~> Option
  def j[F[_]: Raise[*[_], String]]: Int
  def k: Lift2[λ[(a, `+b`) => Either[b, a]]]
  def l: Lift2[Lambda[(-[A], +[B]) => A => B]]
  def m: Hoist[λ[F[_] => Free[F, Int]]]
  def n: Lift[({ type L[+x] = Either[Int, x] })#L]
  def o: ({ type L[x <: AnyRef] = List[x] })#L[String]
  def p: Lift[Either[Int, ?]]
  def q: List[Either[Int, ?]]
  def r(xs: Int*) = identity[Int](2 * 3)
}

object Values {
  val first = λ[List ~> Option](xs => xs.headOption)
  val cases = Lambda[Option ~> List] {
    case Some(a) => List(a)
    case None => Nil
  }
  val named = λ[Runner[Option, List]].run(_.toList)
  val right = λ[Either[Int, *] ~> Option] { either =>
    val option = either.toOption
    option
  }
}
