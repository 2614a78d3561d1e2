package overrides

class Memory extends Store {
  def load(id: Int)(implicit session: Session): String = ""
}

class Logged extends Memory {
  override def load(id: Int)(implicit session: Session): String = super.load(id)(session)
}

object Main {
  def run(store: Store): String = store.load(1)(new Session)
}
