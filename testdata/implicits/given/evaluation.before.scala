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
  implicit val pure: Limit = Limit(1 + 2)
  /** Fails at once if it is wrong. */
  implicit val checked: Checked = Checked(0)
  implicit val started: Option[Limit] = Some(Loud.limit)
  implicit val task: Task = () => ()
  implicit val output: java.io.PrintStream = System.out
  implicit lazy val kept: Counter = new Counter
  @transient implicit val skipped: String = "a"
}

object Methods {
  implicit def constant: Limit = Limit(2)
  implicit def counter: Counter = new Counter // left: only once
  implicit def buffer: mutable.Buffer[Int] = mutable.Buffer() // left: only once
  implicit def task: Task = () => () // left: only once
  implicit def next: (() => Long) = { lazy val start = System.nanoTime(); () => start } // left: only once
  implicit def token: Token = new Token // left: only once
}

enum Quiet { case Low }
enum Noisy { case High; println("built") }

class Cases(limit: => Int) {
  implicit val quiet: Quiet = Quiet.Low
  implicit val noisy: Noisy = Noisy.High
  implicit val byName: Limit = Limit(limit)
}

class Meters(val n: Int) extends AnyVal {
  implicit def limit: Limit = Limit(n) // left: value class
}

object Locals {
  def make(using context: Context): context.Out = context.make
  def load[A](): Ordering[List[A]] = ???

  def run(open: () => Context, any: Any, numbers: Array[Int]): Unit = {
    var n = 1
    implicit val snapshot: Limit = Limit(n) // before the change
    n += 1
    implicit val cast: Checked = any.asInstanceOf[Checked]
    implicit val copied: List[Int] = List(numbers*)
    implicit val context: Context = open()
    val out: context.Out = make
    implicit val ints: Ordering[List[Int]] = load()
    implicit val texts: Ordering[List[String]] = load()
  }
}
