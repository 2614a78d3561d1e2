import scala.annotation.unchecked.uncheckedVariance

// test: with=result-types
class Queue[+A] {
  protected[this] def buffer: java.util.ArrayList[A @uncheckedVariance] = new java.util.ArrayList[A]
  protected[this] def items = List.empty[A]
}
