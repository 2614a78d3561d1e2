// test: library=org.scalatest:scalatest:3.2.19 no-compile
import org.scalatest._
import org.scalatest.flatspec.AnyFlatSpec

class A extends AnyFlatSpec with OptionValues
object B {
  trait FunSuite
  class Own extends FunSuite
}
object C {
  import unknown.tools._
  class Doubtful extends WordSpec
}
