// test: from=0.12
import scala.quoted._
object Powers {
  def square(n: Expr[Int])(implicit quotes: Quotes): Expr[Int] = '(~n * ~n)
  def flip(n: Expr[Int])(implicit quotes: Quotes): Expr[Int] = '{ val bits = ~(square(n)); ~bits }
}
