// test: from=3.3
package inheritance

case class Zone(n: Int)
trait Universe { type Tree }

trait Overridden { implicit def zone: Zone = Zone(1) } // left: given is final
class Overrider extends Overridden { override given zone: Zone = Zone(2) }

trait Provides { val zone: Zone = Zone(3); given Zone = zone }
trait Needs { val zone: Zone }
class Meets extends Provides with Needs

abstract class Abstract { given zone: Zone }
class ByParameter(val zone: Zone) extends Abstract
class ByValue extends Abstract { given zone: Zone = Zone(4) }

trait Stackable extends Overridden {
  abstract override implicit def zone: Zone = super.zone // left: abstract override
}

class Base { implicit def zone: Zone = Zone(5) } // left: `super`
class Derived extends Base { def inherited = super.zone }

trait Dependent {
  implicit val universe: Universe // left: stable path
  def tree: universe.Tree
}

class Fixed { implicit val zone: Zone = Zone(6) } // left: given is final
class Refixed extends Fixed { override implicit val zone: Zone = Zone(7) } // left: overrides a `val`
