// test: from=3.3
object Members {
  def size(n: Int) = 1
  implicit class Sized(n: Int) { def size = n } // left: clash with a member
}

trait Measured { def girth(text: String) = 0 }
trait SelfTyped { self: Measured =>
  implicit class Girth(text: String) { def girth = 1 } // left: clash with a member
}

object Leak {
  implicit class Miles(n: Int) { def miles = n } // left: clash with another name
}
object Leaked {
  def walk(miles: Int) = { import Leak.*; miles.miles }
}

object Helpers {
  implicit class Secret(text: String) { private def code = 1; def coded = code }
}
object Codes {
  implicit class Open(text: String) { def code = 2 }
}
object Coding {
  import Helpers.*, Codes.*
  val sum = "".code + "".coded
}

trait Instances { def id: Int; implicit class Tagged(n: Int) { def tag = id } } // left: clash with another extension
object First extends Instances { def id = 1 }
object Second extends Instances { def id = 2; def other = { import First.*; 0.tag } }

trait Inherited { implicit class OnInt(n: Int) { def show = "int" } }
object Outer {
  implicit class OnText(text: String) { def show = text } // left: clash with another extension
  object Inner extends Inherited { val shown = 1.show }
}

trait Instance[A] { implicit class Marks(a: A) { def mark = "instance" } } // left: win over
object Given {
  implicit class Plain(n: Int) { val unused = 0; def mark = "plain" } // left: holds state
  implicit val instance: Instance[Int] = new Instance[Int] {}
  val marked = 1.mark
}

object Assigning {
  implicit class Growing(n: BigInt) { def +=(m: Int): Unit = () } // left: win over
  def count = { var n = 1; n += 1; n }
}

trait Action { def run(): Int }
object Lambdas {
  implicit class OnAction(action: Action) { def times = 1 } // left: win over
  implicit class OnFunction(f: () => Int) { val unused = 0; def times = 2 } // left: holds state
  val two = (() => 1).times
}

class Coin
object Coin { implicit class Flipping(coin: Coin) { def flip = true } }
object Tossing { val heads = new Coin().flip }

object OnlyGivens {
  implicit class Thrice(n: Int) { def thrice = n * 3 } // left: no longer see
}
object ImportsGivens {
  import OnlyGivens.given
  val three = 1.thrice
}
