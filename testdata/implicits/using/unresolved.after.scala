// test: no-compile
package unresolved

class Session

class Store {
  def load(id: Int)(implicit session: Session): String = "" // left: cannot resolve
  def save(id: Int)(using session: Session): String = ""
  def drop(id: Int)(using session: Session): String = ""
  def each(id: Int)(using session: Session): String = ""
}

object Lookup {
  def apply(using session: Session): Session = session
}

object Main {
  def run(session: Session): Unit = {
    missing.Registry.store.load(1)(session)
    missing.Registry.store.save(1)
    missing.Registry.store.drop(1)("no session")
    missing.Registry.store.each(1)(x => x)
    missing.Registry.lookup(session)
  }
}
