object Keys {
  val all = Map('id -> 1, '+ -> 2)
  val name = 'id.name
  val shown = s"${'id} isn't 'quoted"
  def rank(key: Any) = key match {
    case 'a | 'b => 1
    case 'c' => 2
    case _ => 3
  }
}
