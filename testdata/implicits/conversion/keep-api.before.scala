// test: from=3.3 keep-api
package keepapi

import scala.language.implicitConversions

object Api {
  implicit def text(n: Int): String = n.toString // left: public API
  private implicit def flag(n: Long): Boolean = n != 0
}
