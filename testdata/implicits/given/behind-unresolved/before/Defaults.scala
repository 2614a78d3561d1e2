// test: from=3.3 no-compile
package behind

object Direct { implicit val retries: Int = 3 } // left: cannot be resolved
trait Inherited { implicit val name: String = "a" } // left: cannot be resolved
class Declared { implicit val limit: Long = 1L } // left: cannot be resolved
object Unrelated { implicit val verbose: Boolean = true }
