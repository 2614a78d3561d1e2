// test: from=3.3
package evaluation

import scala.collection.mutable

case class Limit(n: Int)
case class Checked(n: Int) { require(n > 0) }
class Counter { var n = 0 }
class Token
abstract class Task { var runs = 0; println("new task"); def run(): Unit }
trait Context { type Out; def make: Out }
object Loud { println("starting"); val limit = Limit(1) }

object Values {
  given pure: Limit = Limit(1 + 2)
  /** Fails at once if it is wrong. */
  given checked: Checked = checkedValue
  private val checkedValue: Checked = Checked(0)
  given started: Option[Limit] = startedValue
  private val startedValue: Option[Limit] = Some(Loud.limit)
  given task: Task = taskValue
  private val taskValue: Task = () => ()
  given output: java.io.PrintStream = outputValue
  private val outputValue: java.io.PrintStream = System.out
  given kept: Counter = new Counter
  @transient implicit val skipped: String = "a" // left: annotation
}

object Methods {
  given constant: Limit = Limit(2)
  implicit def counter: Counter = new Counter // left: only once
  implicit def buffer: mutable.Buffer[Int] = mutable.Buffer() // left: only once
  implicit def task: Task = () => () // left: only once
  implicit def next: (() => Long) = { lazy val start = System.nanoTime(); () => start } // left: only once
  implicit def token: Token = new Token // left: only once
}

enum Quiet { case Low }
enum Noisy { case High; println("built") }

class Cases(limit: => Int) {
  given quiet: Quiet = Quiet.Low
  given noisy: Noisy = noisyValue
  private val noisyValue: Noisy = Noisy.High
  given byName: Limit = byNameValue
  private val byNameValue: Limit = Limit(limit)
}

class Meters(val n: Int) extends AnyVal {
  implicit def limit: Limit = Limit(n) // left: value class
}

object Locals {
  def make(using context: Context): context.Out = context.make
  def load[A](): Ordering[List[A]] = ???

  def run(open: () => Context, any: Any, numbers: Array[Int]): Unit = {
    var n = 1
    val snapshot: Limit = Limit(n) // before the change
    given Limit = snapshot
    n += 1
    val cast: Checked = any.asInstanceOf[Checked]
    given Checked = cast
    val copied: List[Int] = List(numbers*)
    given List[Int] = copied
    val context: Context = open()
    given context.type = context
    val out: context.Out = make
    val ints: Ordering[List[Int]] = load()
    given intsGiven: Ordering[List[Int]] = ints
    val texts: Ordering[List[String]] = load()
    given textsGiven: Ordering[List[String]] = texts
  }
}
