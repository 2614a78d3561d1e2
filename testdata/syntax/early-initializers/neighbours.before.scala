trait Sized { val size: Int; def twice = size * 2 }
trait Named

class Box extends { val size = 1 } with Sized
object Box extends { val size = 2 } with Sized

object Factory {
  def make: Sized = {
    println("making")
    new { val size = 3 } with Sized
  }
}
