object Keys {
  val all = Map(Symbol("id") -> 1, Symbol("+") -> 2)
  val name = Symbol("id").name
  val shown = s"${Symbol("id")} isn't 'quoted"
  def rank(key: Any) = key match {
    case Symbol("a") | Symbol("b") => 1
    case 'c' => 2
    case _ => 3
  }
}
