// test: from=3.3
package forms

trait Show[A] { def show(a: A): String; def self: Show[A] = this }
object Show {
  implicit object Ints extends Show[Int] {
    def show(a: Int): String = ""
    override def self: Ints.type = this
  }
}

object Forms {
  def describe[A](a: A)(implicit show: Show[A]): String = show.show(a)
  def pick(show: Show[Int]): Int = 1
  def pick(show: Show.Ints.type): Int = 2

  def same[A: Show] = implicitly[Show[A]]
  def qualified[A: Show] = Predef.implicitly[Show[A]]
  val declared: Show[Int] = implicitly[Show[Int]]
  val inferred: Show[Int] = if (true) implicitly else { implicitly }
  val argument = describe(1)(implicitly)
  val explicit = Option[Show[Int]](implicitly[Show[Int]])
  val member = implicitly[Show[Int]].show(1)
  implicitly[Int <:< AnyVal]

  var variable = implicitly[Show[Int]] // left: more precise type
  val wrapped = Array(implicitly[Show[Int]]) // left: more precise type
  val overloaded = pick(implicitly[Show[Int]]) // left: more precise type
  val narrowed = implicitly[Show[Int]].self // left: more precise type
  val byHand = implicitly[Show[Int]](Show.Ints) // left: passed by hand
}

object Shadowed {
  def summon(name: String): String = name
  def same[A: Show] = implicitly[Show[A]] // left: means something else
}

object Own {
  def implicitly[A]: Int = 0
  val zero = implicitly[Int]
}

trait HasShow { def show: Show[Int] }
object Inherited extends HasShow { def show = implicitly }

object ByArity {
  def at(n: Int)(using Show[Int]): Int = 1
  def at(n: Int)(using Show[Int], Ordering[Int]): Int = 2
  val two = at(1)(using implicitly[Show[Int]], implicitly[Ordering[Int]])
}
