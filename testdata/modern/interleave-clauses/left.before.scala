// test: from=3.3
package interleave.left

object Kept {
  def stored[A] = new Stored[A] // left: needs the helper
  class Stored[A] { def apply[B](b: B): Option[(A, B)] = None }
  val half = stored[Int]

  def shared[A] = new Shared[A] // left: used in another place
  class Shared[A] { def apply[B](b: B): Option[(A, B)] = None }
  def take(helper: Shared[Int]) = helper(1)

  def computed[A](n: Int) = new Computed[A](n + 1) // left: more than pass
  class Computed[A](n: Int) { def apply[B](b: B): List[B] = List.fill(n)(b) }

  def widened[A](n: Int) = new Widened[A](n) // left: more than pass
  class Widened[A](n: Double) { def apply[B](b: B): Double = n / 2 }

  def forced[A](n: => Int) = new Forced[A](n) // left: more than pass
  class Forced[A](n: Int) { def apply[B](b: B): Int = n + n }

  def unseen[A](using Ordering[Int]) = new Unseen[A] // left: more than pass
  class Unseen[A] { def apply[B](b: B): List[Int] = List(1, 2).sorted }

  def clashing[A](value: A) = new Clashing(value) // left: same name
  class Clashing[A](first: A) { def apply[B](value: B): (A, B) = (first, value) }

  def captured[A](x: A) = new Captured(x) // left: taken in the helper
  class Captured[A](first: A) { def apply[B](bs: List[B]): List[(A, B)] = bs.map(x => (first, x)) }

  val limit = 3
  def shadowing[A](limit: Int) = new Shadowing[A] // left: would mean something else
  class Shadowing[A] { def apply[B](b: B): List[B] = List.fill(limit)(b) }

  def selfish[A] = new Selfish[A] // left: would mean something else
  class Selfish[A] { def apply[B](b: B): String = toString }

  def overloaded[A] = new Overloaded[A] // left: overloaded
  def overloaded(n: Int) = n
  class Overloaded[A] { def apply[B](b: B): Option[(A, B)] = None }

  def old[A](implicit order: Ordering[A]) = new Old[A] // left: must be the last
  class Old[A](implicit order: Ordering[A]) { def apply[B](b: B): Ordering[A] = order }

  def apart[A] = new Elsewhere.Apart[A] // left: different implicits

  def instance[A] = new Instance[A]
  class Instance[A] extends Cloneable { def apply[B](b: B): B = b }

  def builder[A] = new Builder[A]
  class Builder[A] { def apply[B](b: B): B = b; def size = 0 }
}

object Elsewhere {
  given Ordering[Int] = Ordering.Int.reverse
  class Apart[A] { def apply[B](b: B): List[Int] = List(1, 2).sorted }
}
