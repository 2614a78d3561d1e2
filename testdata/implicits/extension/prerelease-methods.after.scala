// test: from=0.22
final case class Path(steps: List[String])
object Paths {
  extension (path: Path) def depth: Int = path.steps.size

  val root = Path(Nil)

  extension (path: Path) {
    def / (step: String): Path = Path(path.steps :+ step)

    /** The path without its last step. */
    @inline final def parent: Path =
      Path(path.steps.init) // never the root
    def under(top: Path): Path = Path(top.steps ++ path.steps)
  }

  extension (step: String) def /: (path: Path): Path = Path(step :: path.steps)
  extension [A](xs: List[A]) def second: A = xs.tail.head
  extension [A](value: => A) def * = List(value, value)
  extension [A](xs: Vector[A]) def mapped[B](f: A => B): Vector[B] = xs.map(f)

  extension (n: Int) {
    /** Documented, so that the comment must stay on the method. */
    private def steps: Path = Path(List.fill(n)("."))
  }
}

object Indented:
  extension (text: String)
    def loud: String =
      text.toUpperCase
    end loud
    def banner: String = """a
    b""" + text
