// test: from=0.22 with=dotty-syntax
import scala.annotation.{ /* for loops */ tailrec}

object Lists {
  extension [A](xs: List[A]) def /* mapped */ over[/* the result */ B](f: A => B): List[B] = xs.map(f)
  given /* on texts */ texts: AnyRef with { // shouting
    extension (text: String /* never null */) {
      def loud: String = text.toUpperCase
    }
  }
  val lengths = List("a").over[/* to */ Int] /* from */(_.length)
}
