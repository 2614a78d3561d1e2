trait Task { def next(): Any }
trait Source { def next: () => Int = () => 3 }
object Feed extends Source with Task { def first(source: Source): Int = source.next() }
