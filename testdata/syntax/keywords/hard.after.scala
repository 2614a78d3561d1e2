package keywords.`enum`

class Report(val `export`: Boolean) {
  type `given` = Int
  def `then`(`enum`: `given`): String = s"${`enum`} and ${`enum` + 1}"
  def `=>>`(n: Int) = n
  val text = `then`(`enum` = 1) + (this `then` 2) + (this `=>>` 3)
  def pick(x: Any) = x match {
    case `enum`: Int => `enum`
    case `given` @ Some(_) => `given`
    case (`then` @ _) :: _ => `then`
    case Seq(`export` @ _*) => `export`
    case (`enum` @ _, 1) => `enum`
    case `given` @ _ => `given`
  }
  for (`enum` @ _ <- List(1); `given` @ _ = `enum` + 1) println(`given`)
  val (`enum` @ _, _) = (1, 2)
}
