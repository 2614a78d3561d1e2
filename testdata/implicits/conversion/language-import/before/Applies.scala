package languageimport

import Names.*

object Applies { val name: Name = "a" }
