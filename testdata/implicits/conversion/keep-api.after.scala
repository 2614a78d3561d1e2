// test: from=3.3 keep-api
package keepapi

import scala.language.implicitConversions

object Api {
  implicit def text(n: Int): String = n.toString // left: public API
  private given flag: Conversion[Long, Boolean] = n => n != 0
}
