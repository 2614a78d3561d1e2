import { BOTH, SCALA_2, SCALA_3, holds } from "./expectations";

holds(
  "type arguments come from the arguments and the expected type",
  BOTH,
  `
  val pairs = List(1 -> "a") /*: List[Tuple2[Int, String]] */
  val empty: Set[String] = Set.empty /*: Set[String] */
  val lengths = List("a").map(_.length) /*: List[Int] */
  val sum = List(1).foldLeft(0L)(_ + _) /*: Long */
  val byKey = Map(1 -> "a").map { case (k, v) => v -> k } /*: Map[String, Int] */`,
);

holds(
  "members are seen from their prefix",
  BOTH,
  `
  trait Container { type Item; def first: Item }
  class Names extends Container { type Item = String; def first = "" }
  class Cell[A](val value: A) { class Inner { def get: A = value } }
  def f(names: Names) = names.first.length /*: Int */
  def g(cell: Cell[Long]) = new cell.Inner().get /*: Long */`,
);

holds(
  "a constructor is inferred against a higher-kinded parameter",
  BOTH,
  `
  def same[F[_], A](fa: F[A]): F[A] = fa
  val either = same(Right(1): Either[String, Int]) /*: Either[String, Int] */`,
);

holds(
  "branches join",
  BOTH,
  `
  sealed trait Shape; case class Dot() extends Shape; case class Line() extends Shape
  def option(b: Boolean) = (if (b) Some(1) else None).get /*: Int */
  def number(b: Boolean) = (if (b) 1 else 2L) /*: Long */`,
);

holds(
  "a for is its calls",
  BOTH,
  `
  val xs = (for { n <- List(1); s = n.toString; if s.nonEmpty; c <- Option('c') } yield (s, c)) /*: List[Tuple2[String, Char]] */`,
);

holds(
  "patterns type their variables",
  BOTH,
  `
  case class Pair[A](left: A, rest: A*)
  object Even { def unapply(n: Int): Option[Long] = None }
  def f(value: Any, pair: Pair[String]) = (value, pair, 1) match {
    case (text: String, Pair(left, others @ _*), Even(half)) =>
      (text /*: String */, left /*: String */, others /*: Seq[String] */, half /*: Long */)
  }`,
);

holds(
  "a lambda takes its parameter from a class with one abstract method",
  BOTH,
  `
  val order: java.util.Comparator[String] = (a, b) => a.compareTo(b /*: String */)`,
);

holds(
  "an override keeps the type of its body",
  SCALA_2,
  `
  trait Source { def get: Any }
  object One extends Source { def get = 1 }
  val one = One.get /*: Int */`,
);

holds(
  "an override has the type that it inherits",
  SCALA_3,
  `
  trait Source { def get: Any }
  object One extends Source { def get = 1 }
  val one = One.get /*: Any */`,
);

holds(
  "overloads are chosen by arguments and specificity",
  BOTH,
  `
  def put(n: Int) = 1; def put(n: Long) = 2; def put(x: Any) = 3; def put(f: Int => Int) = 4
  val int = put(1) /*@ Test.put(n: Int) */
  val long = put(1L) /*@ Test.put(n: Long) */
  val any = put("") /*@ Test.put(x: Any) */
  val function = put(n => n + 1) /*@ Test.put(f: Function1[Int, Int]) */`,
);

holds(
  "the expected type chooses among overloads that take no arguments",
  SCALA_3,
  `
  trait Evidence[G]
  trait Plain { def compose[G]: Plain = this }
  trait Rich extends Plain { def compose[G](implicit evidence: Evidence[G]): Rich = this }
  def f(rich: Rich)(implicit evidence: Evidence[Int]): Rich = rich.compose[Int] /*@ Rich.compose */`,
);

holds(
  "an assignment operator falls back on the plain one",
  BOTH,
  `
  var count = 0
  val buffer = collection.mutable.ListBuffer(1)
  def f = (count += 1) /*: Unit */
  def g = (buffer += 1) /*: ListBuffer[Int] */`,
);

holds(
  "opaque types are open only in their scope",
  SCALA_3,
  `
  object Ids { opaque type Id = Long; def next(id: Id) = (id + 1) /*: Long */; def zero: Id = 0L }
  val id = Ids.zero /*: Id */`,
);

holds(
  "a pattern definition has its types, though its right side defines others",
  BOTH,
  `
  val (count, name) = { val (a, b) = (1, ""); (a, b) }
  val twice = count /*: Int */`,
);

holds(
  "a recursive override has the result that it inherits",
  BOTH,
  `
  trait Countdown { def from(n: Int): List[Int] }
  object Down extends Countdown { def from(n: Int) = if (n == 0) Nil else n :: from(n - 1) /*: List[Int] */ }`,
);

holds(
  "an overload with an inferred type and no parameters does not get in the way",
  BOTH,
  `
  class Factory
  def factory = new Factory
  def factory[A](make: () => A) = make()
  val made = factory(() => 1) /*: Int */`,
);

holds(
  "of two overloads that both need a view, the one that converts to the other wins",
  BOTH,
  `
  class Term; class Big
  object Big { implicit def fromInt(n: Int): Big = null }
  object Term { implicit def fromInt(n: Int): Term = null; implicit def fromBig(n: Big): Term = null }
  def times(n: Big) = 1; def times(n: Term) = 2
  val chosen = times(5) /*@ Test.times(n: Big) */`,
);

holds(
  "the result that is expected of a method value widens its type argument",
  BOTH,
  `
  class Cell[A]
  def cell[A](a: A) = new Cell[A]
  def orElse[A, B >: A](option: Option[A], default: Cell[B]): Cell[B] = option.fold(default)(cell) /*: Cell[B] */`,
);

holds(
  "a function that is expected of a partial application types its arguments",
  BOTH,
  `
  def orNull[A, B](f: A => B)(a: A): B = f(a)
  val length: String => Int = orNull(_.length /*@ String.length */)`,
);

holds(
  "getClass knows its receiver",
  BOTH,
  `
  def f(text: CharSequence) = text.getClass /*: Class[? <: CharSequence] */`,
);

holds(
  "a case may refine a type parameter",
  BOTH,
  `
  trait Expr[A]; case class Num(n: Int) extends Expr[Int]
  def eval[A](e: Expr[A]): Option[A] = e match { case Num(n) => Some(n) /*: Some[A] */ }`,
);

holds(
  "a question mark is a wildcard, unless a type constructor is wanted",
  SCALA_2,
  `
  trait Functor[F[_]] { def unit: F[Int] }
  def f(lists: List[List[?]]) = lists.head /*: List[?] */
  def g(functor: Functor[Either[String, ?]]) = functor.unit /*: Either[String, Int] */`,
);

holds(
  "default arguments infer type arguments",
  BOTH,
  `
  case class Two[A, B](a: A, b: B)
  class Cell[A](val v: A = "none")
  case class Tag[A](n: Int, v: A = 'c')
  def pick[T](x: T = 1): List[T] = List(x)
  def opt[T](x: T, o: Option[T] = None): List[T] = List(x)
  def some[T](o: Option[T] = Some("a")): List[T] = o.toList
  def empty[T](xs: List[T] = List.empty[T]): List[T] = xs
  def inside[A](two: Two[A, Int]) = two.copy(b = "") /*: Two[A, String] */
  val a = Two(1, "s").copy(b = 2L) /*: Two[Int, Long] */
  val b = (1, "s").copy(_2 = 2L) /*: Tuple2[Int, Long] */
  val c = Two(1, "s").copy() /*: Two[Int, String] */
  val d = pick() /*: List[Int] */
  val e = opt("s") /*: List[String] */
  val f = some() /*: List[String] */
  val g = empty() /*: List[Nothing] */
  val h = new Cell() /*: Cell[String] */
  val i = Tag(1) /*: Tag[Char] */`,
);

holds(
  "an override of a method that returns this.type does too",
  BOTH,
  `
  trait Sink { def add(n: Int): this.type }
  class Bag extends Sink { def add(n: Int) = this }
  class Sack extends Bag { def size = 1 }
  val size = new Sack().add(1).size /*@ Sack.size */`,
);

holds(
  "the first list fixes a type argument",
  SCALA_2,
  `
  val size = Option("a").fold(0L)(_.length) /*: Long */`,
);

holds(
  "an overload gives way if its arguments would give it the wrong result",
  SCALA_2,
  `
  class Line[+A] { def add[B >: A](one: B): Line[B] = null; def add[B >: A](many: Iterable[B]): Line[B] = null }
  def f(line: Line[List[Int]]): Line[List[Int]] = line.add(List(1)) /*@ Line.add(one: B) */`,
);
