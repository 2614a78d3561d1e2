package overloads

trait Numbers { implicit class NumberList(all: List[Int]) { def label = "numbers"; def +!(n: Int) = n } }
trait Words { implicit class WordList(all: List[String]) { def label = "words"; def +!(n: Int, m: Int) = n } }
object Mixed extends Numbers with Words

object Widths {
  implicit class OfInt(n: Int) { def unit = "int" }
  implicit class OfLong(n: Long) { def unit = "long" }
  val both = 1.unit + 1L.unit
}

object Defaults {
  implicit class Left(text: String) { def pad(width: Int = 1) = width }
  implicit class Right(n: Int) { def pad(width: Int = 2) = width } // left: default arguments
}

object Tie {
  implicit class Narrow(text: String) { def join(n: Int) = 1; def join(c: Boolean) = 2 }
  implicit class Wide(any: Any) { def join(n: Int) = 3 } // left: another overload
}

trait Specific { implicit class OfText(text: String) { def kind = "text" } }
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
  implicit class OfAny[A](value: Option[A]) { def size2: Int = 1; def put(n: Int): Int = n }
  implicit class OfList[A](all: List[A]) { def size2: Int = 2 }
  implicit class Ints(all: Vector[Int]) { def sum2: Int = 1; def add(n: Int) = n; def first: Int = 1 }
  implicit class Texts(all: Vector[String]) { def sum2: String = ""; def add(text: String) = text; def first: Int = 2 }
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
  implicit class Lengths(n: Int) { def meter: Double = n * Units.meter; def km: Double = meter * 1000 }
  val both = 2.meter + meter
}

object Commented {
  @deprecated("use trim", "2.0") // until 3.0
  implicit class Old(text: String) { def tidy = text.trim }
}
