// test: no-compile
trait Effects {
  type Task[A]
  type Twice[A] = (A, A)
  def all(tasks: List[Task[_]]): Int // left: cannot apply
  def pair: Twice[_] // left: cannot apply
  def run(task: Task[_]): Int // left: cannot apply
  def typed[A](a: A, task: Task[_]): Int = typed[A](a, task) // left: cannot apply
}

abstract class Runner extends Effects {
  def run(task: Task[_]): Int = 1 // left: cannot apply
}

abstract class Factory[CC[X] <: Seq[X]] {
  def empty: CC[_] // left: cannot apply
}
