// test: from=3.3
package languageimport

import scala.language.implicitConversions

case class Name(text: String)

object Names {
  implicit def fromText(text: String): Name = Name(text)
}
