// test: from=0.14 no-compile
import org.testing.Matchers._
object Checks { val order = the[Ordering[Int]] } // left: may define the name
