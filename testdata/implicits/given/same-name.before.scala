// test: from=3.3
package samename

trait Show[A]
object Show { given fallback: Show[Int] = new Show[Int] {} }
object Ints { implicit val instance: Show[Int] = new Show[Int] {} }
object Longs { implicit val instance: Show[Long] = new Show[Long] {} }
object Numbers { implicit def instance[A](using Numeric[List[A]]): Show[A] = new Show[A] {} }

object BothFit {
  import Ints.*
  def both = { import Longs.*; (summon[Show[Int]], summon[Show[Long]]) }
}

object Hidden {
  import Ints.*
  def fallback = { import Numbers.*; summon[Show[Int]] }
}

object Mixed { implicit val unit: Char = 'm'; given Boolean = true } // left: clash with another import
object Other { val unit = "km" }
object Clash {
  import Mixed.*
  val letter = summon[Char]
  def text = { import Other.*; unit }
}
