// test: from=3.3
package using.extensionbounds

extension [A: Ordering](first: A) {
  def larger(second: A): A = summon[Ordering[A]].max(first, second)
  def label(second: A)(implicit prefix: String): String = prefix
}

// The evidence of the extension's bounds comes after the method's own lists.
val found = 1.larger(2)
val passed = 1.larger(2)(Ordering.Int.reverse)
val joined = 1.label(2)(Ordering.Int, "n")
