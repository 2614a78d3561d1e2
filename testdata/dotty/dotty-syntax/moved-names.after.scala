// test: from=0.22
object Named {
  import scala.util.NotGiven
  import scala.compiletime.constValue
  import scala.compiletime.ops.int.S
  def unordered[A](using NotGiven[Ordering[A]]) = 0
  type Two = S[1]
}
object Wildcards {
  import scala.util.NotGiven
  import scala.compiletime._
  import scala.compiletime.ops.int.S
  def unordered[A](using NotGiven[Ordering[A]]) = 0
  type Two = S[1]
  def own[S](state: S): S = state
}
object Qualified {
  import scala.util.NotGiven as No
  def unordered[A](using No[Ordering[A]], scala.util.NotGiven[A]) = 0
  type Two = scala.compiletime.ops.int.S[1]
}
