// test: from=2.12 with=library-names
import scala.concurrent.{Await, ExecutionContext, Future}
import scala.concurrent.duration.Duration
import scala.collection.Factory
import scala.collection.BuildFrom
import scala.collection.IterableOps

object Main {
  def fill[C[_], A](n: Int, a: A)(implicit cbf: Factory[A, C[A]]): C[A] = {
    val builder = cbf.newBuilder
    for (_ <- 1 to n) builder += a
    builder.result()
  }
  def twice[C[_], A](a: A)(implicit cbf: Factory[A, C[A]]): C[A] = fill[C, A](2, a)
  def none[F, A, C](implicit cbf: Factory[A, C]): C = cbf.newBuilder.result()
  def copy[C[_], A](xs: List[A])(implicit cbf: Factory[A, C[A]]): C[A] = xs.to(cbf)
  def texts[M[X] <: IterableOnce[X], A](xs: M[A])(implicit cbf: BuildFrom[M[A], String, M[String]]): M[String] = {
    val builder = cbf.newBuilder(xs)
    xs.foreach(x => builder += x.toString)
    builder.result()
  }
  def doubled[Repr, That](xs: IterableOps[Int, Iterable, Repr])(implicit bf: BuildFrom[Repr, Int, That]): That = bf.fromSpecific(xs.repr)(xs.iterator.map(_ * 2))
  def gather[M[X] <: IterableOnce[X]](all: M[Future[Int]])(implicit cbf: BuildFrom[M[Future[Int]], Int, M[Int]], ec: ExecutionContext): M[Int] =
    Await.result(Future.sequence(all), Duration.Inf)

  def main(args: Array[String]): Unit = {
    println(List(fill[List, Int](2, 1), twice[Vector, String]("a"), copy[Set, Int](List(1, 1)), texts(Vector(1)), doubled(List(1))))
    import ExecutionContext.Implicits.global
    println(gather(List(Future.successful(1))))
  }
}
