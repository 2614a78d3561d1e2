// test: from=3.6
package interleave.forms

trait Lift[F[_]] { def lift[A](value: A): F[A] }
given Lift[List] with { def lift[A](value: A): List[A] = List(value) }

object Boxes {

  /** Lets callers give `F` alone. */
  /** Boxes a value. */
  def pure[F[_]](using DummyImplicit)[A](value: A)(implicit F: Lift[F]): F[Option[A]] =
    F.lift(Some(value))

  // The value comes last.
  def entry[Key](key: Key)[V](value: V, times: Int = 1): Map[Key, List[V]] = {
    println(s"adding $key") // traced
    Map(key -> List.fill(times)(value))
  }

  def lifted[F[_]: Lift](using DummyImplicit)[A](value: A) = summon[Lift[F]].lift(value)

  def twice[F[_]](using F: Lift[F])[A](value: A): F[F[A]] = F.lift(F.lift(value))
}

final class Task[+A](val run: () => A):
  def attempt[E](using DummyImplicit)[B](f: A => Either[E, B]): Either[E, B] =
    val result = this.run()
    f(result)

object Task:
  val never: Task[Nothing] = Task(() => ???)

object Calls {
  import Boxes.{entry, pure}

  val inferred = pure[List](1)
  val explicit = pure[List][Long](1)
  val named = Boxes.pure[List][Int](2)
  val passed = pure[List]("a")(using summon[Lift[List]])
  val map = entry("a")(1, times = 2) ++ entry[String]("b")(2)
  val others = (Boxes.lifted[List](1), Boxes.twice[List] { 2 })
  val task = Task(() => 1).attempt[String](n => Right(n + 1))
}
