// test: preset=port
class Turnstile {
  def admit(): Int = 1
  def total: Int = 2
  def add(n: Int)(): Int = n
}

object NoParameters {
  val gate = new Turnstile
  var onDuty = new Turnstile
  def next(): Int = 1
  def curried()(n: Int): Int = n
  def unit(implicit name: String): String = name
  implicit val name: String = "kg"

  val nullary = next _
  val stable = gate.admit _
  val fromJava = "text".length _
  val operand = next _ :: Nil
  val thenMore = curried _
  val onlyImplicits = unit _
  val partial = gate.add(1) _
  def byName(cost: => Int): () => Int = cost _

  // Scala 2 evaluates the receiver of a method with a list once, and that of one without at each call.
  val once = onDuty.admit _
  def onceInBlock = {
    println()
    onDuty.admit _
  }
  val eachTime = onDuty.total _
}
