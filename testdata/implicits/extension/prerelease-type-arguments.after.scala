// test: from=0.20 with=dotty-syntax
trait Mapper[F[_]] {
  extension [A](fa: F[A]) def over[B](f: A => B): F[B]
}
trait Label[A] { def text: String }

object Mappers {
  type Count[X] = Int
  given counts: Mapper[Count] with {
    extension [A](fa: Int) def over[B](f: A => B): Int = fa
  }
  given lists: Mapper[List] with {
    extension [A](fa: List[A]) def over[B](f: A => B): List[B] = fa.map(f)
  }
  given Label[Any] with { def text = "any" }
  given Label[String] with { def text = "string" }

  extension [A](xs: List[A]) def label(using label: Label[A]): String = label.text
  extension [A, B <: A](b: B) def pairedWith[C](c: C): (A, C) = (b, c)
  extension (n: Int) def nones[A]: List[Option[A]] = List.fill(n)(None)

  val texts = List(1).over[String](_.toString).over[Int](_.length)
  val direct = lists.over[Int](List(1))[String](_.toString)
  val same = List("a").label
  val wider = (List("a"): List[Any]).label
  val none = 2.nones[String]
  val noneDirectly = nones(2)[String]
}
