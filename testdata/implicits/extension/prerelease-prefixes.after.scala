// test: from=0.27
object Numbers:
  extension (n: Int)
    def half: Int = n / 2
    def quarter: Int = half.half
    def abs: Int = 0
  extension [A](xs: List[A]) def over[B](f: A => B): List[B] = xs.map(f)
  extension [A, B](xs: Set[A]) def inferred(f: A => B): Set[B] = xs.map(f)
  extension (text: String) def as[A]: List[A] = Nil
  def extension_id = 1

object Users:
  import Numbers.{half, abs, over, extension_id}
  val half1 = (4 + 2).half
  val zero = abs(-1)
  val quarter = Numbers.quarter(8)
  val texts = List(1).over[String](_.toString)
  val direct = Numbers.over[Int](List(1))[String](_.toString)
  val none = Numbers.as("a")[Int]
  val id = extension_id
