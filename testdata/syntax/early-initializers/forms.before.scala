trait Greeter { val name: String; val greeting = "hello " + name }
abstract class Sized(size: Int)

/** A cat. */
class Cat extends { val name = "cat" } with Greeter

case class Pet[+A](kind: A, legs: Int) extends {
  override val name: String = kind.toString
} with Sized(legs) with Greeter {
  def walk: Int = legs
}

object Zoo {
  private object Dog extends { val name: String = "dog" } with Greeter
  val bird: Greeter = new { val name = "bird" } with Greeter
  class Empty extends {} with Sized(0)
}
