// test: from=3.3 with=using
package forms

trait Codec[A] { def size: Int = 0 }
trait Named
abstract class Sized(val n: Int)
trait ~>[F[_], G[_]]

object Codecs {
  /** Four bytes. */
  implicit val int: Codec[Int] = new Codec[Int] {}
  implicit lazy val long: Codec[Long] = { println("first use"); new Codec[Long] {} }
  @deprecated("use int", "1.0") implicit final val short: Codec[Short] = new Codec[Short] {}
  private[forms] implicit def list[A](implicit each: Codec[A]): Codec[List[A]] = new Codec[List[A]] {}
  implicit def pair[A: Codec, B: Codec]: Codec[(A, B)] = new Codec[(A, B)] {}
  implicit inline def unit: Codec[Unit] = null
  implicit val head: List ~> Option = new (List ~> Option) {}
  implicit val render: Int => String = _.toString
  implicit val `odd name`: Codec[Byte] = new Codec[Byte] {}
  implicit def set[A]
      (implicit each: Codec[A])
      : Codec[Set[A]] =
    new Codec[Set[A]] {}
  end set

  implicit object Text extends Codec[String]{ override def size = 1 }
  implicit object Flag extends Codec[Boolean], Named
  implicit object Three extends Sized(3) { self => def me = self }
  implicit object Letter extends Codec[Char] with
  Named {
    override def size = 2
  }
  implicit object Real extends Codec[Double]:
    override def size = 8
  end Real

  implicit var level: Int = 0 // left: variable
  implicit case object Marker extends Named // left: case object
  implicit object Plain // left: no parent
  implicit def fresh(): Codec[Float] = new Codec[Float] {} // left: empty parameter list

  def local: Int = {
    implicit val inferred = new Codec[BigInt] {}
    implicitly[Codec[BigInt]].size
  }
}
