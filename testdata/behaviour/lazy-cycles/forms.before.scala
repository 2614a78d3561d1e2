class Connection(parent: Connection) {
  private var tries = 0
  lazy val socket: String = open() // todo: never returns
  private def open(): String = { tries += 1; if (tries < 3) this.socket else "open" }

  lazy val name: String = Option.empty[String].getOrElse(name) // todo: never returns
  lazy val retried: Int = twice(retried) // todo: never returns
  private def twice(body: => Int) = body + body

  lazy val depth: Int = if (parent == null) 0 else parent.depth + 1
  lazy val countdown: Int => Int = n => if (n == 0) 0 else countdown(n - 1)
  lazy val ones: LazyList[Int] = 1 #:: ones.map(_ + 1)
  lazy val rule: Rule = new Rule(rule)
  lazy val task: Runnable = new Runnable { def run() = task.run() }
  def local = { lazy val n: Int = if (tries > 0) n else 0; n }
}

class Rule(next: => Rule) { def run(): Unit = next.run() }

object Left { lazy val value: Int = Right.value } // todo: never returns
object Right { def value: Int = Left.value }
