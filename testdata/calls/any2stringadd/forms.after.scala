package concatenation

class Money { def +(other: Money): Money = other }

object Texts {
  def generic[A](a: A): String = "" + a + "!"
  def chain(xs: List[Int]): String = "" + xs + " and " + xs
  def loose(xs: List[Int]): String = "" + (0 :: xs) + "."
  def dotted(o: Option[Int]): String = ("" + o).+("?")
  def number(n: Int): String = n + " items"
  def own(m: Money): Money = m + m
}
