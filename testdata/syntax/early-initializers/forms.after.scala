trait Greeter { val name: String; val greeting = "hello " + name }
abstract class Sized(size: Int)

sealed abstract class EarlyCat(val name: String) extends Greeter
/** A cat. */
class Cat extends EarlyCat("cat")

sealed abstract class EarlyPet[+A](override val name: String, legs: Int) extends Sized(legs) with Greeter
case class Pet[+A](kind: A, legs: Int) extends EarlyPet[A](kind.toString, legs) {
  def walk: Int = legs
}

object Zoo {
  private sealed abstract class EarlyDog(val name: String) extends Greeter
  private object Dog extends EarlyDog("dog")
  val bird: Greeter = { abstract class Early(val name: String) extends Greeter; new Early("bird") {} }
  class Empty extends Sized(0)
}
