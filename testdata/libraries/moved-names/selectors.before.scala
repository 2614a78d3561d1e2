// test: library=org.scalatest:scalatest:3.2.19 no-compile
import org.scalatest.{BeforeAndAfter, FunSuite, Matchers, MustMatchers, WordSpec => Words}
import org.scalatest.junit.JUnitRunner
import org.scalatest.prop.PropertyChecks // slow

class A extends FunSuite with Matchers with BeforeAndAfter with PropertyChecks
class B extends Words with MustMatchers {
  val runner = classOf[JUnitRunner]
}
