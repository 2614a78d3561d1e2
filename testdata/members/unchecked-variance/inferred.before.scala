// test: with=result-types
class Queue[+A] {
  protected[this] def buffer = new java.util.ArrayList[A]
  protected[this] def items = List.empty[A]
}
