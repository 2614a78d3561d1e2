// test: from=2.12 no-compile
import scala.collection.generic.CanBuildFrom

object Left {
  def both[A, C](xs: List[A])(implicit cbf: CanBuildFrom[List[A], A, C]): C = // left: serves all its uses
    if (xs.isEmpty) cbf().result() else cbf(xs).result()

  val own = new CanBuildFrom[String, Char, String] { // todo: has no `CanBuildFrom`
    def apply() = new StringBuilder
    def apply(from: String) = new StringBuilder
  }
}
