// test: from=3.6
package interleave.forms

trait Lift[F[_]] { def lift[A](value: A): F[A] }
given Lift[List] with { def lift[A](value: A): List[A] = List(value) }

object Boxes {

  /** Lets callers give `F` alone. */
  private[forms] final class PurePartiallyApplied[F[_]](private val dummy: Boolean = true) extends AnyVal {
    def apply[A](value: A)(implicit F: Lift[F]): F[Option[A]] =
      F.lift(Some(value))
  }

  /** Boxes a value. */
  def pure[F[_]]: PurePartiallyApplied[F] = new PurePartiallyApplied[F]

  def entry[Key](key: Key) = new Entry(key)

  final class Entry[K](k: K) {
    // The value comes last.
    def apply[V](value: V, times: Int = 1): Map[K, List[V]] = {
      println(s"adding $k") // traced
      Map(k -> List.fill(times)(value))
    }
  }

  def lifted[F[_]: Lift]: Lifted[F] = Lifted[F]()
  class Lifted[G[_]](using lift: Lift[G]) { def apply[A](value: A) = summon[Lift[G]].lift(value) }

  def twice[F[_]](using F: Lift[F]): Twice[F] = new Twice
  class Twice[F[_]](using lift: Lift[F]) { def apply[A](value: A): F[F[A]] = lift.lift(lift.lift(value)) }
}

final class Task[+A](val run: () => A):
  def attempt[E]: Task.Attempt[E, A] = new Task.Attempt[E, A](this)

object Task:
  val never: Task[Nothing] = Task(() => ???)

  final class Attempt[E, +A](private val self: Task[A]) extends AnyVal:
    def apply[B](f: A => Either[E, B]): Either[E, B] =
      val result = self.run()
      f(result)
  end Attempt

object Calls {
  import Boxes.{entry, pure}

  val inferred = pure[List](1)
  val explicit = pure[List][Long](1)
  val named = Boxes.pure[List].apply[Int](2)
  val passed = pure[List]("a")(using summon[Lift[List]])
  val map = entry("a")(1, times = 2) ++ entry[String]("b").apply(2)
  val others = (Boxes.lifted[List](1), Boxes.twice[List] { 2 })
  val task = Task(() => 1).attempt[String](n => Right(n + 1))
}
