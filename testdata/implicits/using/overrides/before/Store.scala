package overrides

class Session

trait Store {
  def load(id: Int)(implicit session: Session): String
}
