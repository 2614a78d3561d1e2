trait Job {
  def title: String = "job"

  def main(args: Array[String]): Unit
}

object Backup extends Job {
  def main(args: Array[String]): Unit = {
    println(title + args.length)
  }
}

class Task extends App { // left: when it is constructed
  println("task")
}

object Timed extends App { // left: more of `App` than `args`
  println(executionStart)
}

object Tool extends App { // left: used as an `App`
  println("tool")
}

trait Configured { val setting: String }

object Strict extends App with Configured { // left: cannot become lazy
  val setting = args(0)
}

object Twice extends App { // left: computes a member again
  val size = args.length
}

object Launcher {
  val tool: App = Tool
  def run() = { Twice.main(Array()); Twice.main(Array("a")); Twice.size }
}

object Unset extends App { // left: read before it is defined
  def show() = println(title)
  show()
  val title = "late"
}
