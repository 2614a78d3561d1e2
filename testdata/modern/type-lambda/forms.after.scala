trait Lift[F[_]]
trait Lift2[F[_, _]]
trait Hoist[T[_[_]]]
trait Free[F[_], A]
trait Raise[F[_], E]
trait ~>[F[_], G[_]] { def apply[A](fa: F[A]): G[A] }
trait Runner[F[_], G[_]] { def run[A](fa: F[A]): G[A] }

trait Forms[X] {
  def a: Lift[[Y] =>> Either[X, Y]]
  def b: Lift2[[Y, Z] =>> Function2[Y, Int, Z]]
  def c: Hoist[[F[_]] =>> Free[F, Int]]
  def d: Lift[[Y] =>> Int => Y]
  def e: Lift[[Y] =>> Y => Int]
  def f: Lift[[Y] =>> (Int, Y)]
  def g: Lift[[Y] =>> Int Either Y]
  def h: Lift[[Y] =>> Free[[Z] =>> Either[Int, Z], Y]]
  def i: ([Y] =>> Either[Int, Y]) ~> Option
  def j[F[_]: ([G[_]] =>> Raise[G, String])]: Int
  def k: Lift2[[a, b] =>> Either[b, a]]
  def l: Lift2[[A, B] =>> A => B]
  def m: Hoist[[F[_]] =>> Free[F, Int]]
  def n: Lift[[x] =>> Either[Int, x]]
  def o: ([x <: AnyRef] =>> List[x])[String]
  def p: Lift[[Y] =>> Either[Int, Y]]
  def q: List[Either[Int, ?]]
  def r(xs: Int*) = identity[Int](2 * 3)
}

object Values {
  val first = new (List ~> Option) { def apply[X](xs: List[X]): Option[X] = xs.headOption }
  val cases = new (Option ~> List) {
    def apply[X](value: Option[X]): List[X] =
      value match {
        case Some(a) => List(a)
        case None => Nil
      }
  }
  val named = new Runner[Option, List] { def run[X](value: Option[X]): List[X] = value.toList }
  val right = new (([X] =>> Either[Int, X]) ~> Option) {
    def apply[X](either: ([Y] =>> Either[Int, Y])[X]): Option[X] =
      {
        val option = either.toOption
        option
      }
  }
}
