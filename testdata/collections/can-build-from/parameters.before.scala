// test: from=2.12 with=library-names
import scala.collection.TraversableLike
import scala.collection.generic.CanBuildFrom
import scala.concurrent.{Await, ExecutionContext, Future}
import scala.concurrent.duration.Duration

object Main {
  def fill[C[_], A](n: Int, a: A)(implicit cbf: CanBuildFrom[Nothing, A, C[A]]): C[A] = {
    val builder = cbf()
    for (_ <- 1 to n) builder += a
    builder.result()
  }
  def twice[C[_], A](a: A)(implicit cbf: CanBuildFrom[Nothing, A, C[A]]): C[A] = fill[C, A](2, a)
  def none[F, A, C](implicit cbf: CanBuildFrom[F, A, C]): C = cbf.apply.result()
  def copy[C[_], A](xs: List[A])(implicit cbf: CanBuildFrom[Nothing, A, C[A]]): C[A] = xs.to[C]
  def texts[M[X] <: TraversableOnce[X], A](xs: M[A])(implicit cbf: CanBuildFrom[M[A], String, M[String]]): M[String] = {
    val builder = cbf(xs)
    xs.foreach(x => builder += x.toString)
    builder.result()
  }
  def doubled[Repr, That](xs: TraversableLike[Int, Repr])(implicit bf: CanBuildFrom[Repr, Int, That]): That = xs.map(_ * 2)
  def gather[M[X] <: TraversableOnce[X]](all: M[Future[Int]])(implicit cbf: CanBuildFrom[M[Future[Int]], Int, M[Int]], ec: ExecutionContext): M[Int] =
    Await.result(Future.sequence(all), Duration.Inf)

  def main(args: Array[String]): Unit = {
    println(List(fill[List, Int](2, 1), twice[Vector, String]("a"), copy[Set, Int](List(1, 1)), texts(Vector(1)), doubled(List(1))))
    import ExecutionContext.Implicits.global
    println(gather(List(Future.successful(1))))
  }
}
