// test: from=3.3
package outside

object Used { implicit val retries: Int = 3 } // left: may not make
object Unused { given name: String = "a" }
