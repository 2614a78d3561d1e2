import scala.language.{postfixOps, reflectiveCalls}

class Counter {
  def next(): Int = 1
  def twice()(): Int = 2
  def step(by: Int)(): Int = by
  def pick[T](): List[T] = Nil
  def stamp()(implicit office: String): String = office
  def cells(): Array[Int] = Array(1)
  def tariff(): Int => Int = _ * 2
}

class Lines extends Iterator[Int] {
  def hasNext = true
  def next = 1
}

class Child extends Counter {
  override def next(): Int = super.next() + 1
}

object Calls {
  implicit val office: String = "north"
  val counter = new Counter
  import counter.next

  val operands = next() + next() * -next() :: Nil
  val text = s"${next()} and ${next()} of ${counter.next()}"
  val lists = counter.twice()() + counter.twice()() + counter.step(1)() + ((counter step 2)())
  val typed = counter.pick[Int]().size
  val beforeImplicits = counter.stamp().length
  val postfix = (counter.next())
  val mapped = List(1).map(counter.tariff())
  val placeholder = List(counter).map(_.next())
  val inherited = new Lines().next()
  val applied = (() => 1).apply()
  val hash = counter.##
  def structural(part: { def release(): Int; def label: String }) = part.label + part.release()
  def library(items: Iterator[Int]) = { println(); items.next() }
  counter.cells()(0) = 1
}
