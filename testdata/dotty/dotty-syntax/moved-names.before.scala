// test: from=0.22
object Named {
  import scala.implicits.Not
  import scala.compiletime.{S, constValue}
  def unordered[A](using Not[Ordering[A]]) = 0
  type Two = S[1]
}
object Wildcards {
  import scala.implicits._
  import scala.compiletime._
  def unordered[A](using Not[Ordering[A]]) = 0
  type Two = S[1]
  def own[S](state: S): S = state
}
object Qualified {
  import scala.implicits.{Not => No}
  def unordered[A](using No[Ordering[A]], scala.implicits.Not[A]) = 0
  type Two = compiletime.S[1]
}
