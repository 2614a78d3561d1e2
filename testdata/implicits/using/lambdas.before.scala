package lambdas

class Request[A]
trait Universe { type Tree }

object Lambdas {
  def action(run: Request[String] => Int): Int = 0
  def upload(run: Request[Int] => Int): Int = 0
  def size[A](implicit request: Request[A]): Int = 0
  def tree(implicit universe: Universe): universe.Tree = ???

  val inline = action { implicit request => size[String] }
  val typed = action { implicit request: Request[String] => size[String] }
  val lines = action { implicit request => // the handler
    // Count it.
    val n = size[String]
    n + 1
  }
  val braced = action { implicit request => {
    size[String]
  } }
  val parens = action(implicit request => size[String])
  val hanging = action(implicit request =>
    size[String]
  )
  val dependent = List.empty[Universe].map { implicit universe => val t: universe.Tree = tree; t.toString }
  val curried: Int => Request[String] => Int = { id => implicit request =>
    id + size[String]
  }
  val nested = action { implicit outer =>
    upload { implicit inner => size[Int] + size[String] }
  }
  val rival = action { implicit request => // left: could compete
    implicit val other: Request[String] = new Request
    size[String]
  }
}

object Curried {
  def run(f: Int => String => Char => Long): Long = f(1)("a")('c')
  val sum = run { implicit n => implicit text => letter =>
    implicitly[Int] + implicitly[String].length + letter
  }
  def twice(f: Int => Int => Long): Long = f(1)(2)
  val inner = twice { implicit a => implicit b => implicitly[Int] }
}
