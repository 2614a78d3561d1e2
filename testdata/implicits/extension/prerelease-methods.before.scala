// test: from=0.22
final case class Path(steps: List[String])
object Paths {
  def depth(this path: Path): Int = path.steps.size

  val root = Path(Nil)

  def (path: Path) / (step: String): Path = Path(path.steps :+ step)

  /** The path without its last step. */
  @inline final def (path: Path).parent: Path =
    Path(path.steps.init) // never the root
  def (path: Path) under (top: Path): Path = Path(top.steps ++ path.steps)

  def (step: String) /: (path: Path): Path = Path(step :: path.steps)
  def (xs: List[A]) second[A]: A = xs.tail.head
  def[A](value: => A)* = List(value, value)
  def [A](xs: Vector[A]) mapped [B](f: A => B): Vector[B] = xs.map(f)

  /** Documented, so that the comment must stay on the method. */
  private def (n: Int) steps: Path = Path(List.fill(n)("."))
}

object Indented:
  def (text: String) loud: String =
    text.toUpperCase
  end loud
  def (text: String) banner: String = """a
    b""" + text
