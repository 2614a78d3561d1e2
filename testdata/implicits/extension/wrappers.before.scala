object Beside {
  final class Padding(private val text: String) extends AnyVal {
    def padded: String = " " + text
  }
  implicit def toPadding(text: String): Padding = new Padding(text)
}

trait Halving {
  implicit final def toHalves[A](items: List[A]): Halves[A] =
    new Halves(items)
}

/** Moves with its comments. */
final class Halves[A](private val items: List[A]) extends AnyVal {
  def firstHalf: List[A] = items.take(items.size / 2) // rounds down
}

object Guarded {
  implicit def toSpan[A: Ordering](pair: (A, A)): Span[A] = new Span(pair)
  class Span[A](pair: (A, A)) {
    def start: A = pair._1
  }
}

object Anonymous {
  implicit def withBang(text: String) = new { def bang: String = text + "!" }
}

object Unfaithful {
  final class Trimmed(val text: String) extends AnyVal { def bare: String = text }
  implicit def toTrimmed(text: String): Trimmed = new Trimmed(text.trim) // left: does more than wrap
}
