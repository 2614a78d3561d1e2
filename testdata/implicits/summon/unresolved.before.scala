// test: no-compile
import missing._

object Unresolved {
  val order: Ordering[Int] = implicitly // left: an import may define
}
