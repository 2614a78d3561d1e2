object Bank {
  case class Id private (n: Int)
  val make: Id.type = Id
  val first = make(1)
}
