object Tokens {
  case class Symbol(id: Int)
  val key = 'id
}
