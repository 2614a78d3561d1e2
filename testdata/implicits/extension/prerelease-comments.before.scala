// test: from=0.22 with=dotty-syntax
import scala.annotation.{infix, /* for loops */ tailrec}

object Lists {
  def [A, /* the result */ B](xs: List[A]) /* mapped */ over (f: A => B): List[B] = xs.map(f)
  extension /* on texts */ texts on (text: String /* never null */) { // shouting
    def loud: String = text.toUpperCase
  }
  val lengths = List("a").over[/* from */ String, /* to */ Int](_.length)
}
