// test: library=org.scalatest:scalatest:3.2.19 no-compile
import org.scalatest._

class A extends FlatSpec with OptionValues
object B {
  trait FunSuite
  class Own extends FunSuite
}
object C {
  import unknown.tools._
  class Doubtful extends WordSpec
}
