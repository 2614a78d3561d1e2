// test: no-compile
package gaps

object Syntax {
  implicit class Twice(n: Int) { def twice = n * 2 } // left: used by name
}
