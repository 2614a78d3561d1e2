// test: from=0.20 with=dotty-syntax
trait Mapper[F[_]] {
  def [B, A](fa: F[A]) over (f: A => B): F[B]
}
trait Label[A] { def text: String }

object Mappers {
  type Count[X] = Int
  given counts: Mapper[Count] {
    def [B, A](fa: Int) over (f: A => B): Int = fa
  }
  given lists: Mapper[List] {
    def [B, A](fa: List[A]) over (f: A => B): List[B] = fa.map(f)
  }
  given Label[Any] { def text = "any" }
  given Label[String] { def text = "string" }

  def [A](xs: List[A]) label (given label: Label[A]): String = label.text
  def [A, B <: A, C](b: B) pairedWith (c: C): (A, C) = (b, c)
  def [A](n: Int) nones: List[Option[A]] = List.fill(n)(None)

  val texts = List(1).over[String, Int](_.toString).over[Int, String](_.length)
  val direct = lists.over[String, Int](List(1))(_.toString)
  val same = List("a").label[String]
  val wider = List("a").label[Any]
  val none = 2.nones[String]
  val noneDirectly = nones[String](2)
}
