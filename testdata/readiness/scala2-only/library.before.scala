import scala.annotation.elidable

abstract class Script extends DelayedInit // todo: never calls
object Quiet extends App { println("hello") }
object Echo extends App { println(args.length) } // todo: before `args` is set

class Vec[@specialized(Int) A] { // todo: ignores `@specialized`
  def map[@specialized B](f: A => B): Int = 1
  @elidable(500) def trace(): Unit = () // todo: ignores `@elidable`
}
