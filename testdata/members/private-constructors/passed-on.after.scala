object Bank {
  case class Id private[Bank] (n: Int)
  val make: Id.type = Id
  val first = make(1)
}
