// test: from=0.27
object Numbers:
  extension (n: Int):
    def half: Int = n / 2
    def quarter: Int = extension_half(half)
    def abs: Int = 0
  extension [A, B](xs: List[A]) def over(f: A => B): List[B] = xs.map(f)
  extension [A, B](xs: Set[A]) def inferred(f: A => B): Set[B] = xs.map(f)
  extension (text: String) def as[A]: List[A] = Nil
  def extension_id = 1

object Users:
  import Numbers.{extension_half, abs, extension_abs, over, extension_id}
  val half1 = extension_half(4 + 2)
  val zero = extension_abs(-1)
  val quarter = Numbers.extension_quarter(8)
  val texts = List(1).over[Int, String](_.toString)
  val direct = Numbers.extension_over[Int, String](List(1))(_.toString)
  val none = Numbers.extension_as[Int]("a")
  val id = extension_id
