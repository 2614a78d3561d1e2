// test: no-compile
trait Sized { val size: Int; def twice = size * 2 }
trait Named

class Bag extends { val size = 1 } with Sized { override def twice = super[Sized].twice } // left: direct ones
abstract class Tag extends { val size = 1 } with Sized { self: Named => } // left: self type

trait Part { self: Whole => }
class Whole extends { val size = 1 } with Sized with Part // left: self type
