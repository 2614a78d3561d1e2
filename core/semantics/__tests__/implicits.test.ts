import { BOTH, SCALA_2, SCALA_3, holds } from "./expectations";

const SHOW = `
  trait Show[A]
  trait Fallback { implicit def anything[A]: Show[A] = null }
  object Show extends Fallback {
    implicit val int: Show[Int] = null
    implicit def list[A](implicit element: Show[A]): Show[List[A]] = null
  }
  def show[A](a: A)(implicit instance: Show[A]) = ""`;

holds(
  "a search looks in companions, and goes on to the instance's own arguments",
  BOTH,
  `${SHOW}
  val nested = show(List(List(1))) /*? list(list(int)) */
  val other = show("") /*? anything */`,
);

holds(
  "what is in scope comes before the companions",
  BOTH,
  `${SHOW}
  def f(implicit local: Show[Int]) = show(1) /*? local */`,
);

holds(
  "a plain name hides an implicit",
  SCALA_2,
  `${SHOW}
  def f(implicit local: Show[Int]) = { val local = 0; show(local) /*? int */ }`,
);

holds(
  "a plain name hides no implicit, and the inner of two wins",
  SCALA_3,
  `${SHOW}
  def f(implicit local: Show[Int]) = { val local = 0; show(local) /*? local */ }
  def g(using outer: Show[Int]) = { def h(using inner: Show[Int]) = show(1) /*? inner */ }`,
);

holds(
  "a wildcard import brings no givens",
  SCALA_3,
  `${SHOW}
  object Instances { given loud: Show[Int] = null }
  def f = { import Instances.*; show(1) /*? int */ }
  def g = { import Instances.given; show(1) /*? loud */ }`,
);

holds(
  "an import that we cannot see into makes a search unknown",
  BOTH,
  `${SHOW}
  def f = { import missing.library._; Test.show(1) /*? unknown */ }`,
);

holds(
  "a view adds members, and a literal is not narrowed for one",
  BOTH,
  `
  val range = (0 /*? intWrapper */ until 32) /*: Range */
  val letters = ('a' /*? charWrapper */ to 'z').head /*: Char */`,
);

holds(
  "an extension is found in scope and in the companion",
  SCALA_3,
  `
  class Metre
  object Metre { extension (m: Metre) def twice = 2 }
  extension (s: String) def shout = s
  val a = "".shout /*@ Test.shout */
  val b = Metre().twice /*@ Metre.twice */`,
);

holds(
  "a secondary constructor has the evidence of its class",
  BOTH,
  `${SHOW}
  class Labelled[A: Show](a: A, label: String) { def this(a: A) = this(a, "") /*? evidence */ }
  val labelled = new Labelled[Int](1) /*? int */`,
);

holds(
  "the compiler makes a ClassTag",
  BOTH,
  `
  val array = List("").toArray /*? made */`,
);

holds(
  "a quote needs Quotes, and its pattern gives a Type for each variable",
  SCALA_3,
  `
  import scala.quoted.*
  def name[T](using Type[T]) = ""
  def f(tpe: Type[?])(using quotes: Quotes) = tpe match {
    case '[List[t]] /*? quotes */ => name[t] /*? t$given */
  }`,
);

holds(
  "the companion of an operand may convert the receiver",
  BOTH,
  `
  def f(n: Long) = (n /*? long2bigInt */ | BigInt(1)) /*: BigInt */`,
);

holds(
  "an inner implicit hides one of its name only if its type fits, though its arguments may be missing",
  SCALA_3,
  `${SHOW}
  def f(using ev: Show[Int]) = { def g(using ev: Show[Long]) = show(1) /*? ev */ }
  def h(using ev: Show[Int]) = { given ev[A](using Numeric[List[A]]): Show[A] = null; show(1) /*? int */ }`,
);

holds(
  "beside a bounded given selector, a wildcard offers no old implicits",
  SCALA_3,
  `${SHOW}
  object Instances { implicit val loud: Show[Int] = null }
  def f = { import Instances.{given Show[Long], *}; show(1) /*? int */ }`,
);

holds(
  "a function's parameter type is fixed before the search",
  BOTH,
  `${SHOW}
  def forAll[A](f: A => Boolean)(implicit instance: Show[A]) = ""
  val checked = forAll((n: Int) => true) /*? int */`,
);

holds(
  "summon looks for the type that is expected of it",
  SCALA_3,
  `${SHOW}
  given Show[String] = null
  val instance: Show[Int] = summon /*? int */`,
);

const RANKS = `
  class Rank[A]; class Animal
  class Dog extends Animal; object Dog { implicit val dogs: Rank[Dog] = null }
  class Pack[A] { def best[B >: A](implicit rank: Rank[B]) = 1 }`;

holds(
  "a type parameter with a lower bound is fixed before the search",
  SCALA_2,
  `${RANKS}
  def f(pack: Pack[Dog])(implicit animals: Rank[Animal]) = pack.best /*? dogs */`,
);

holds(
  "a type parameter with a lower bound is open during the search",
  SCALA_3,
  `${RANKS}
  def f(pack: Pack[Dog])(implicit animals: Rank[Animal]) = pack.best /*? animals */`,
);

holds(
  "a call of another constructor does not see the class's implicits",
  BOTH,
  `
  class Clock; object Clock { implicit val system: Clock = null }
  class Timer(n: Int)(implicit clock: Clock) { def this() = this(1) /*? system */ }`,
);
