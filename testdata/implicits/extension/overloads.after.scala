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

object Erasure {
  extension [A](value: Option[A]) { def size2: Int = 1; def put(n: Int): Int = n }
  extension [A](all: List[A]) { def size2: Int = 2 }
  extension (all: Vector[Int]) { def sum2: Int = 1; def add(n: Int) = n; def first: Int = 1 }
  extension (all: Vector[String]) { def sum2: String = ""; def add(text: String) = text; @targetName("firstOfTexts") def first: Int = 2 }
}

class Stage
object Stage { implicit def named(name: Symbol): Stage = new Stage }
class Pipeline
object Pipeline {
  implicit class Adding(pipeline: Pipeline) { // left: do not convert an argument
    def add(stage: Stage) = 1
    def add(size: Int) = 2
  }
}
object Converted { val added = new Pipeline().add(Symbol("a")) }

object Tupled {
  implicit class Moves(text: String) { def to2(at: (Int, Int)) = 1; def to2(name: Char) = 2 } // left: as a tuple
  val moved = "".to2(1, 2)
}

object Units {
  lazy val meter: Double = 1.0
  extension (n: Int) { def meter: Double = n * Units.meter; def km: Double = n.meter * 1000 }
  val both = 2.meter + meter
}

object Commented {
  // until 3.0
  extension (text: String) { @deprecated("use trim", "2.0") def tidy = text.trim }
}
