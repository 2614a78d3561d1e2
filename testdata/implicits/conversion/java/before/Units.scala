// test: from=3.3
package javacalls

import scala.language.implicitConversions

object Units {
  implicit def toText(n: Int): String = n.toString // left: Java code
}
