package languageimport

import Names.given
import scala.language.implicitConversions

object Applies { val name: Name = "a" }
