// test: from=3.3
package functions

class Locale

trait Greeter:
  def greet(implicit locale: Locale): String // left: a lambda implements

object Functions:
  def tag(implicit locale: Locale): Int = 1 // left: used as a function
  def label(n: Int)(implicit locale: Locale): Int = n // left: used as a function
  def width(n: Int)(using locale: Locale): Int = n
  def handler(using locale: Locale): Int => Int = identity

  val tags: Locale => Int = tag
  val labels: Int => Locale => Int = label
  val greeter: Greeter = locale => ""

  def inScope(using Locale): List[Int] = List(1).map(width).map(handler)

  extension (n: Int) def times(m: Int)(using locale: Locale): Int = n * m
  val product = 2.times(3)(using Locale()) + times(2)(3)(using Locale())

object Facade:
  export Functions.width
  val forwarded = width(1)(using Locale())
