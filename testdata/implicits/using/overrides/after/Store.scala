package overrides

class Session

trait Store {
  def load(id: Int)(using session: Session): String
}
