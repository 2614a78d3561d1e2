package overloads

import scala.annotation.targetName

trait Numbers { extension (all: List[Int]) { def label = "numbers"; def +!(n: Int) = n } }
trait Words { extension (all: List[String]) { @targetName("labelOfWordList") def label = "words"; def +!(n: Int, m: Int) = n } }
object Mixed extends Numbers with Words

object Widths {
  extension (n: Int) { def unit = "int" }
  extension (n: Long) { def unit = "long" }
  val both = 1.unit + 1L.unit
}

object Defaults {
  extension (text: String) { def pad(width: Int = 1) = width }
  implicit class Right(n: Int) { def pad(width: Int = 2) = width } // left: default arguments
}

object Tie {
  extension (text: String) { def join(n: Int) = 1; def join(c: Boolean) = 2 }
  implicit class Wide(any: Any) { def join(n: Int) = 3 } // left: another overload
}

trait Specific { extension (text: String) { def kind = "text" } }
object General extends Specific {
  implicit class OfNumber[A: Numeric](n: A) { def kind = "number" } // left: another overload
}

object AsFunction {
  implicit class Cut(text: String) { def cut = text; def cut(n: Int) = text.take(n) } // left: used as a function
  val cuts = List(1).map("ab".cut)
}

object InBlock {
  def run = {
    implicit class Local(text: String) { def at(n: Int) = 1; def at(c: Char) = 2 } // left: cannot overload
    "".at(1)
  }
}

object Cyclic {
  implicit class Stateful(all: List[Int]) { val zero = 0; def count2 = zero } // left: holds state
  implicit class Inferred(n: Int) { def count2 = helper } // left: depend on itself
  def helper = List(1).count2
}
