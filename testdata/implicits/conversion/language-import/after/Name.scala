// test: from=3.3
package languageimport

import scala.language.implicitConversions

case class Name(text: String)

object Names {
  given fromText: Conversion[String, Name] = text => Name(text)
}
