import { BOTH, SCALA_2, SCALA_3, holds } from "./expectations";

holds(
  "an inner binding hides an outer one",
  BOTH,
  `
  def size = 1
  def f(size: String) = size /*: String */
  def g = { val size = 1L; size /*@ local size */ }
  def h = size /*@ Test.size */`,
);

holds(
  "a named import beats a wildcard, and selectors rename and hide",
  BOTH,
  `
  object A { def x = 1; def y = 2 }
  object B { def x = ""; def y = "" }
  object Use {
    import A.x
    import B.{y => z, _}
    val first = x /*@ A.x */
    val second = z /*@ B.y */
  }`,
);

holds(
  "members follow the linearization",
  BOTH,
  `
  trait Base { def name = "base" }
  trait Left extends Base { override def name = "left" }
  trait Right extends Base { override def name = "right" }
  class Both extends Left with Right { def up = super.name /*@ Right.name */ }
  val own = new Both().name /*@ Right.name */
  val anonymous = (new Left with Right).name /*@ Right.name */`,
);

holds(
  "a self type brings its members",
  BOTH,
  `
  trait Store { def load(): Int }
  trait Service { self: Store => def run = load() /*@ Store.load */ }`,
);

holds(
  "a type can be reached through super",
  BOTH,
  `
  trait Window { trait Peer { def show = 1 } }
  trait Dialog extends Window { trait Modal extends super.Peer }
  def f(dialog: Dialog)(modal: dialog.Modal) = modal.show /*@ Peer.show */`,
);

holds(
  "a private member of a package object's neighbour is seen from inside",
  BOTH,
  `
  class Box { private def secret = 1 }
  object Box { def peek(box: Box) = box.secret /*: Int */ }`,
);

holds(
  "an unresolved wildcard import makes the names that it could hide unknown",
  BOTH,
  `
  import missing.library._
  val list = List /*@ unknown */
  def f(n: Int) = n /*: Int */`,
);

holds(
  "an unresolved parent makes inherited names unknown",
  BOTH,
  `
  class Child extends Missing { def f = println /*@ unknown */ }`,
);

holds(
  "a cycle is unknown",
  SCALA_2,
  `
  def ping = pong /*: <unknown> */
  def pong = ping`,
);

holds(
  "exports and enums have members",
  SCALA_3,
  `
  enum Colour { case Red, Green }
  object Palette { export Colour.Red }
  val red = Palette.Red.ordinal /*: Int */
  val all = Colour.values /*: Array[Colour] */`,
);

holds(
  "a long intersection has no gaps",
  BOTH,
  `
  trait A; trait B; trait C; trait D; trait E; trait F; trait G; trait H
  trait Cake { self: A & B & C & D & E & F & G & H => def f = List(1) /*: List[Int] */ }`,
);
