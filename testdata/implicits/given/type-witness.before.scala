// test: from=3.3
import scala.quoted.*

trait EmptyList[A] {
  protected implicit val element: Type[A] // left: a quote needs
  def empty(using Quotes): Expr[List[A]] = '{ List.empty[A] }
}
