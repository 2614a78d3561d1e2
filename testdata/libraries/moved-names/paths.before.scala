// test: library=org.scalatest:scalatest:3.2.19 no-compile
import org.scalatest.fixture

trait Matchers extends org.scalatest.Matchers
abstract class A extends fixture.FlatSpec
object Checks {
  import org.scalatest.MustMatchers._
}
