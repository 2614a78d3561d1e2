// test: target=3.8
import scala.collection.mutable

case class Counted[A](value: A, steps: Int) {
  def map[B](f: A => B): Counted[B] = Counted(f(value), steps + 1)
  def flatMap[B](f: A => Counted[B]): Counted[B] = f(value)
}
case class Plain[A](value: A) {
  def map[B](f: A => B): Plain[B] = Plain(f(value))
}

object Copies {
  def table(m: mutable.Map[String, Int]) = for ((k, v) <- m) yield (k, v)
  def set(s: Set[Int]) = for { n <- s } yield n
  def counted(c: Counted[Int]) = for (a <- c; b <- c) yield b
  def units(c: Counted[Unit]) = for (_ <- c) yield ()
  def shadowed(identity: Int, s: mutable.Set[Int]) = for (n <- s) yield n

  def plain(p: Plain[Int]) = for (a <- p) yield a
  def other(c: Counted[Int]) = for (_ <- c) yield ()
  def guarded(s: mutable.Set[Int]) = for (n <- s if n > 0) yield n
  def inner(s: mutable.Set[Int]) = for (m <- s; n <- s) yield n
  def array(a: Array[Int]) = for (n <- a) yield n
}
