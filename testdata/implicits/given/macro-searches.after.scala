// test: from=3.3
package macrosearches

import scala.compiletime.summonInline

class Label[A](val text: String)
object Label {
  inline given list[A]: Label[List[A]] = new Label(summonInline[Label[A]].text)
}
object Labels { given int: Label[Int] = new Label("int") }

object User {
  import Labels.given
  val label = summon[Label[List[Int]]]
}
