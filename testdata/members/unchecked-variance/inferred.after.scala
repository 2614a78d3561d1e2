import java.util.ArrayList
import scala.annotation.unchecked.uncheckedVariance

// test: with=result-types
class Queue[+A] {
  protected[this] def buffer: ArrayList[A @uncheckedVariance] = new java.util.ArrayList[A]
  protected[this] def items = List.empty[A]
}
