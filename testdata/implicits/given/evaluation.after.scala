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
  val checked: Checked = Checked(0)
  given Checked = checked
  val started: Option[Limit] = Some(Loud.limit)
  given Option[Limit] = started
  val task: Task = () => ()
  given Task = task
  val output: java.io.PrintStream = System.out
  given java.io.PrintStream = output
  given kept: Counter = new Counter
  @transient val skipped: String = "a"
  given String = skipped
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
  val noisy: Noisy = Noisy.High
  given Noisy = noisy
  val byName: Limit = Limit(limit)
  given Limit = byName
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
    given ints.type = ints
    val texts: Ordering[List[String]] = load()
    given texts.type = texts
  }
}
