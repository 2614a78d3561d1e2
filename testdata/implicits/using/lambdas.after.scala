package lambdas

class Request[A]
trait Universe { type Tree }

object Lambdas {
  def action(run: Request[String] => Int): Int = 0
  def upload(run: Request[Int] => Int): Int = 0
  def size[A](using request: Request[A]): Int = 0
  def tree(using universe: Universe): universe.Tree = ???

  val inline = action { request => given Request[String] = request; size[String] }
  val typed = action { (request: Request[String]) => given Request[String] = request; size[String] }
  val lines = action { request => // the handler
    given Request[String] = request
    // Count it.
    val n = size[String]
    n + 1
  }
  val braced = action { request => {
    given Request[String] = request
    size[String]
  } }
  val parens = action(request => { given Request[String] = request; size[String] })
  val hanging = action(request => {
    given Request[String] = request
    size[String]
  }
  )
  val dependent = List.empty[Universe].map { universe => given universe.type = universe; val t: universe.Tree = tree; t.toString }
  val curried: Int => Request[String] => Int = { id => request =>
    given Request[String] = request
    id + size[String]
  }
  val nested = action { outer =>
    given Request[String] = outer
    upload { inner => given Request[Int] = inner; size[Int] + size[String] }
  }
  val rival = action { implicit request => // left: could compete
    implicit val other: Request[String] = new Request
    size[String]
  }
}

object Curried {
  def run(f: Int => String => Char => Long): Long = f(1)("a")('c')
  val sum = run { n => text => letter =>
    given Int = n
    given String = text
    implicitly[Int] + implicitly[String].length + letter
  }
  def twice(f: Int => Int => Long): Long = f(1)(2)
  val inner = twice { a => given Int = a; b => given Int = b; implicitly[Int] }
}
