package rota

/** Hands out shifts in turn, and passes over those who are away. */
class Rota(people: Vector[String]) {
  private var turn = 0
  private var away = Set.empty[String]

  def excuse(person: String) { away += person }

  def next(): String = {
    var person = ""
    do {
      person = people(turn % people.size)
      turn += 1
    } while (away(person))
    person
  }

  def week: List[String] = List.fill(5)(next)
}
