package overrides

class Memory extends Store {
  def load(id: Int)(using session: Session): String = ""
}

class Logged extends Memory {
  override def load(id: Int)(using session: Session): String = super.load(id)(using session)
}

object Main {
  def run(store: Store): String = store.load(1)(using new Session)
}
