// test: from=3.3
import scala.quoted.*

object Patterns {
  def expression[u: Type](e: Expr[Any])(using Quotes) = e match {
    case '{ type t <: AnyRef; $x: Map[t, t] } => 1
    case '{ type t; $x: Map[t, `u`] } => 2
  }
  def tpe[T: Type](using Quotes) = Type.of[T] match {
    case '[type t; List[t]] => 1
  }
}
