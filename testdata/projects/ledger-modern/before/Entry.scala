package ledger

final case class Entry(account: String, cents: Int)

object Formats {
  implicit val entryShow: Show[Entry] = entry => entry.account + " " + implicitly[Show[Int]].show(entry.cents)

  val terse: Show[Entry] = _.account
}
