object Bank {
  private class Vault(size: Int) {
    def this() = this(0)
  }
  private class Safe
  class Door private[Bank] ()

  case class Id private (n: Int) { def next = copy(n + 1) }
  object Id { val zero = Id(0) }

  case class Pin private[Bank] (n: Int)
  val pin = Pin(1)
}

package branch {
  object Desk { case class Ticket private[branch] (n: Int) }
  object Queue { def next(ticket: Desk.Ticket) = ticket.copy(n = 2) }
}
