// test: from=3.3
object Syntax {
  implicit class Twice(n: Int) { def twice = n * 2 } // left: is exported
}
object Prelude { export Syntax.* }
