// test: from=3.3 with=using
package forms

trait Codec[A] { def size: Int = 0 }
trait Named
abstract class Sized(val n: Int)
trait ~>[F[_], G[_]]

object Codecs {
  /** Four bytes. */
  given int: Codec[Int] = new Codec[Int] {}
  given long: Codec[Long] = { println("first use"); new Codec[Long] {} }
  @deprecated("use int", "1.0") given short: Codec[Short] = new Codec[Short] {}
  private[forms] given list[A](using each: Codec[A]): Codec[List[A]] = new Codec[List[A]] {}
  given pair[A: Codec, B: Codec]: Codec[(A, B)] = new Codec[(A, B)] {}
  inline given unit: Codec[Unit] = null
  given head: (List ~> Option) = new (List ~> Option) {}
  given render: (Int => String) = _.toString
  given `odd name`: Codec[Byte] = new Codec[Byte] {}
  given set[A]
      (using each: Codec[A])
      : Codec[Set[A]] =
    new Codec[Set[A]] {}
  end set

  given Text: Codec[String] with { override def size = 1 }
  given Flag: Codec[Boolean] with Named with {}
  given Three: Sized(3) with { self => def me = self }
  given Letter: Codec[Char] with Named with {
    override def size = 2
  }
  given Real: Codec[Double] with
    override def size = 8
  end Real

  implicit var level: Int = 0 // left: variable
  implicit case object Marker extends Named // left: case object
  implicit object Plain // left: no parent
  implicit def fresh(): Codec[Float] = new Codec[Float] {} // left: empty parameter list

  def local: Int = {
    given inferred: Codec[BigInt] = new Codec[BigInt] {}
    implicitly[Codec[BigInt]].size
  }
}
