package languageimport

object Calls { val name: Name = Names.fromText("a") }
