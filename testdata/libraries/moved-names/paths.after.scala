// test: library=org.scalatest:scalatest:3.2.19 no-compile
import org.scalatest.flatspec.FixtureAnyFlatSpec

trait Matchers extends org.scalatest.matchers.should.Matchers
abstract class A extends FixtureAnyFlatSpec
object Checks {
  import org.scalatest.matchers.must.Matchers._
}
