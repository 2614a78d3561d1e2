import scala.annotation.tailrec

class Queue { def take(): Int = 1 }
class Retrying extends Queue {
  @tailrec
  final override def take(): Int = if (super.take() > 0) 1 else take()
  @tailrec final def drain(n: Int): Int = if (super.take() > n) n else drain(n - 1)
}
