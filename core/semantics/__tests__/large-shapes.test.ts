import { BOTH, holds, SCALA_2 } from "./expectations";

const times = (count: number, line: (n: number) => string, separator = "\n") =>
  Array.from({ length: count }, (_, n) => line(n + 1)).join(separator);

const CLASSES = `${times(120, (n) => `class D${n}`)}\nclass Sub extends D7\ntrait Top; class Low extends Top\n`;

holds(
  "many instances are told apart by their type argument, whatever its variance",
  BOTH,
  `${CLASSES}
  class Same[A]; class Reads[+A]; class Writes[-A]
  ${times(20, (n) => `implicit val s${n}: Same[D${n}] = null; implicit val r${n}: Reads[D${n}] = null`)}
  ${times(20, (n) => `implicit object w${n} extends Writes[D${n}]`)}
  implicit val low: Reads[Low] = null
  implicit def lists[A]: Same[List[A]] = null
  val a = implicitly[Same[D7]] /*? s7 */
  val b = implicitly[Same[Sub]] /*? none */
  val c = implicitly[Reads[Top]] /*? low */
  val d = implicitly[Writes[Sub]] /*? w7 */
  val e = implicitly[Same[List[D1]]] /*? lists */`,
);

holds(
  "many wrappers are told apart by their members and their receivers",
  BOTH,
  `${CLASSES}
  ${times(120, (n) => `implicit class Ops${n}(d: D${n}) { def only${n} = 1; def all = 1 }`)}
  implicit class Sorted(d: Top) extends Ordered[Top] { def compare(other: Top) = 0 }
  val a = new D9().only9 /*@ Ops9.only9 */
  val b = new Sub().all /*@ Ops7.all */
  val c = new Low().<(null) /*@ Ordered.< */`,
);

holds(
  "a long list of arguments has the join of their types",
  SCALA_2,
  `
  class Shape; ${times(150, (n) => `class S${n} extends Shape`)}
  val shapes = List(${times(150, (n) => `new S${n}`, ", ")}) /*: List[Shape] */
  val table = Map(${times(150, (n) => `"k${n}" -> ${n}`, ", ")}) /*: Map[String, Int] */`,
);

holds(
  "a type that keeps doubling becomes unknown",
  SCALA_2,
  `
  val t0 = 1
  ${times(40, (n) => `val t${n} = (t${n - 1}, t${n - 1})`)}
  val small = t1 /*: Tuple2[Int, Int] */
  val size = List(t40).size /*: Int */`,
);

holds(
  "each generator of a very long for is typed",
  SCALA_2,
  `
  val all = for {\n${times(300, (n) => `x${n} <- Option(${n})`)}\n} yield (x300 /*: Int */)`,
);
