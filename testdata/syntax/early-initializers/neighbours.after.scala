trait Sized { val size: Int; def twice = size * 2 }
trait Named

sealed abstract class EarlyBox(val size: Int) extends Sized
class Box extends EarlyBox(1)
sealed abstract class EarlyBoxObject(val size: Int) extends Sized
object Box extends EarlyBoxObject(2)

object Factory {
  def make: Sized = {
    println("making")
    locally { abstract class Early(val size: Int) extends Sized; new Early(3) {} }
  }
}
