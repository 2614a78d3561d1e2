// test: no-compile
package app

class Session(implicit val user: String) // left: an import of unknown type
object Sessions { val current: Session = ??? }
