// test: from=3.3
package macrosearches

import scala.compiletime.summonInline

class Label[A](val text: String)
object Label {
  implicit inline def list[A]: Label[List[A]] = new Label(summonInline[Label[A]].text)
}
object Labels { implicit val int: Label[Int] = new Label("int") }

object User {
  import Labels.*
  val label = summon[Label[List[Int]]]
}
