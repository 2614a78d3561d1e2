object ByHand {
  extension (text: String) {
    def dotted: String = if (text.isEmpty) "" else text.tail.dotted + "."
  }
  val name = "a"
  val both = name.dotted + (name + "b").dotted
}

object AsType {
  implicit class Twice(n: Int) { def twice = n * 2 } // left: used by name
  val kept: Twice = 1
}

object Shadowed {
  implicit class Counted(text: String) { def length = 0 } // left: used by name
  val none = new Counted("abc").length
}

object Shapes {
  implicit class Named(n: Int) extends Product1[Int] { def _1 = n; def canEqual(that: Any) = true } // left: has a parent
  implicit class Cached(n: Int) { val square = n * n; def cube = square * n } // left: holds state
  implicit class Chained(n: Int) { def again: Any = this } // left: `this` as a value
  implicit class Called(n: Long) { def apply(m: Long) = n * m } // left: without its name
  implicit class Boxed(val content: Char) { def code = content.toInt } // left: read from outside
  val c = 'c'.content
}

object Structural {
  implicit class Closing(n: Int) { def shut(): Unit = () } // left: structural type
  val door: AnyRef { def shut(): Unit } = 1
}

object Selected {
  extension (n: Int) { def next = n + 1; def previous = n - 1; def unused = n }
  implicit class Loud(text: String) { def shouted = text.toUpperCase } // left: used by name
}
object Selecting {
  import Selected.{next, previous}
  val same = 1.next.previous
}
object Hiding {
  import Selected.{Loud => _, _}
}
