package ledger

final case class Entry(account: String, cents: Int)

object Formats {
  given entryShow: Show[Entry] = entry => entry.account + " " + summon[Show[Int]].show(entry.cents)

  val terse: Show[Entry] = _.account
}
