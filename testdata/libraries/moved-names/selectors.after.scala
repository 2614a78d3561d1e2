// test: library=org.scalatest:scalatest:3.2.19 no-compile
import org.scalatest.BeforeAndAfter
import org.scalatest.funsuite.AnyFunSuite
import org.scalatest.matchers.must.{Matchers => MustMatchers}
import org.scalatest.matchers.should.Matchers
import org.scalatest.wordspec.{AnyWordSpec => Words}
import org.scalatestplus.junit.JUnitRunner
import org.scalatestplus.scalacheck.ScalaCheckPropertyChecks // slow

class A extends AnyFunSuite with Matchers with BeforeAndAfter with ScalaCheckPropertyChecks
class B extends Words with MustMatchers {
  val runner = classOf[JUnitRunner]
}
