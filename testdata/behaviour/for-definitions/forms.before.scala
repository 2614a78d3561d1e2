// test: target=3.8
import scala.collection.mutable

class Traced[A](value: A) {
  def map[B](f: A => B): Traced[B] = { println("map"); new Traced(f(value)) }
}

object Definitions {
  def load(n: Int) = { println(n); n }

  def printed(ns: List[Int]) = for {
    n <- ns
    loaded = load(n)
  } println(loaded)

  def counted(ns: Array[Int]) = {
    var total = 0
    for (n <- ns; before = total) yield { total += n; before }
  }

  def upper(text: String) = for (c <- text; u = c.toUpper) yield u
  def traced(t: Traced[Int]) = for (a <- t; b = a + 1) yield b // todo: no call of `map`

  def onlyBody(ns: List[Int]) = for (n <- ns; m = n + 1) println(m)
  def guarded(ns: List[Int]) = for (n <- ns; m = load(n); if m > 0) println(m)
  def lazily(ns: Iterator[Int]) = for (n <- ns; m = load(n)) println(m)
  def single(o: Option[Int]) = for (n <- o; m = load(n)) println(m)
  def fresh(ns: List[Int]) = for (n <- ns; b = mutable.Buffer(n); c = b.size) yield b += c
  def stillMap(m: Map[Int, Int]) = for ((k, v) <- m; w = v + 1) yield (w, k)
}
