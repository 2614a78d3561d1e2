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

  val nullary = () => next()
  val stable = () => gate.admit()
  val fromJava = () => "text".length()
  val operand = (() => next()) :: Nil
  val thenMore = () => curried() _
  val onlyImplicits = unit
  val partial = () => gate.add(1)()
  def byName(cost: => Int): () => Int = () => cost

  // Scala 2 evaluates the receiver of a method with a list once, and that of one without at each call.
  val once = { val receiver = onDuty; () => receiver.admit() }
  def onceInBlock = {
    println()
    val receiver = onDuty; () => receiver.admit()
  }
  val eachTime = () => onDuty.total
}
