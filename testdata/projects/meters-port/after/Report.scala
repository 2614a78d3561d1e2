package meters

import scala.language.postfixOps

object Report {
  def drain(tally: Tally, limit: Int): List[String] = {
    var seen = List.empty[Int]
    while ({
      seen ::= tally.next()
      seen.head < limit
    }) ()
    tally.reset();
    seen.map { (n: Int) => tally.label + n }
  }

  def source(counter: Counter): () => Int = () => counter.next()

  def unit: String = Units.`enum`.name
}
