object Beside {
  extension (text: String) {
    def padded: String = " " + text
  }
}

trait Halving {
  /** Moves with its comments. */
  extension [A](items: List[A]) {
    def firstHalf: List[A] = items.take(items.size / 2) // rounds down
  }
}

object Guarded {
  extension [A](pair: (A, A))(using Ordering[A]) {
    def start: A = pair._1
  }
}

object Anonymous {
  extension (text: String) { def bang: String = text + "!" }
}

object Unfaithful {
  final class Trimmed(val text: String) extends AnyVal { def bare: String = text }
  implicit def toTrimmed(text: String): Trimmed = new Trimmed(text.trim) // left: does more than wrap
}
