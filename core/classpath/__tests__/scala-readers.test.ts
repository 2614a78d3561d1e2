import { Flag } from "..";
import type { Declaration } from "..";
import { fixtureJar, open } from "./jars";
import { find, showNamed } from "./show";

const SCALA_3 = ["3.0.2", "3.3.9", "3.9.0"];

/** What each compiler adds to case classes and value classes is its own affair. */
const isWritten = ({ flags }: Declaration) => !(flags & Flag.Synthetic) || !!(flags & Flag.Implicit);

function read(version: string, name: string, keep = isWritten) {
  const { source, warnings } = open(fixtureJar(`scala-${version}`));
  const lines = showNamed(source, `fixture.${name}`, keep).map((line) => line.replace(/fixture\.\w+\./g, ""));
  expect(warnings).toEqual([]);
  return lines;
}

describe.each(["2.13.18", ...SCALA_3])("the same source, compiled by Scala %s", (version) => {
  test("methods", () => {
    expect(read(version, "common.Methods")).toEqual([
      "abstract trait class Methods extends Object",
      "  abstract def bare: Int",
      "  abstract def empty(): Int",
      "  def curried(a: Int)(default b: Long)()(implicit c: package.Ordering[Int]): Unit",
      "  abstract def lazily(a: => Int, rest: Predef.String*): Unit",
      "  abstract def bounded[A >: Null <: Comparable[A], B <: A](a: A): B",
      "  abstract def dependent(a: Members)(b: a.Abstract): a",
      "  def self: Methods.this.type",
      "  def inferred: Option[scala.collection.immutable.List[Int]]",
      "  abstract def +:(a: Int): Methods",
      "  abstract def with space: Int",
      "  @scala.deprecated def old: Int",
    ]);
  });

  test("members, refinements and wildcards", () => {
    expect(read(version, "common.Members")).toEqual([
      "abstract trait class Members extends Object",
      "  abstract type Abstract",
      "  abstract type Bounded >: Null <: AnyRef",
      "  type Alias[+A] = package.List[A]",
      "  abstract type Higher[A] <: package.Iterable[A]",
      "  abstract val value: Members.this.Abstract",
      "  mutable val variable: Int",
      "  lazy val later: Int",
      "  protected def guarded: Int",
      "  private [common] def shared: Int",
      "  protected [fixture] def both: Int",
      "  class Inner extends Object",
      "    def <init>()",
      "  object Nested extends Object",
      "    def inner: Members.this.Inner",
      "  def nested: Members.this.Nested.type",
      "  abstract def projected: Members#Inner",
      "object Members extends Object",
      "  type Aux[A] = Members { type Abstract = A }",
      "  def siblings: Members { type Abstract = Int; type Bounded = package.List[Int] }",
      "  def structural(a: AnyRef { abstract def size(of: Int): Int; abstract val name: Predef.String }): Unit",
      "  def wildcards(a: Predef.Map[? <: Number, ?], b: Array[? >: Null]): Unit",
      "  def compound(a: (Members & Methods)): Unit",
      "  def functor: Kinds[package.List, Int]",
    ]);
  });

  test("variance, higher kinds and self types", () => {
    expect(read(version, "common.Kinds")).toEqual([
      "abstract trait class Kinds[F[+_], -A] extends Object requires Methods",
      "  abstract def transform[G[X] <: package.Iterable[X], H[_[_]]](a: A): F[H[G]]",
    ]);
  });

  test("constants", () => {
    expect(read(version, "common.Constants")).toEqual([
      "object Constants extends Object",
      "  final val int: Int(-70000)",
      "  final val long: Long(-9223372036854775808)",
      "  final val char: Char(é)",
      "  final val float: Float(0.1)",
      "  final val double: Double(-2.5)",
      "  final val boolean: Boolean(true)",
      "  final val string: String(a$plus ü)",
      "  val widened: Int",
    ]);
  });

  test("constructors speak of the class's own type parameters", () => {
    expect(read(version, "common.Base")).toEqual([
      "abstract sealed class Base[A] extends Object",
      "  accessor val first: A",
      "  private local accessor val hidden: Int",
      "  mutable accessor val count: Int",
      "  def <init>(first: A, hidden: Int, default count: Int)",
      "  def <init>(first: A)",
      "synthetic object Base extends Object",
    ]);
  });

  test("a parent's inferred type arguments", () => {
    expect(read(version, "common.Derived")[0]).toBe("final class Derived extends Base[Long], package.Serializable");
  });

  test("implicits", () => {
    expect(read(version, "common.Implicits")).toEqual([
      "object Implicits extends Object",
      "  implicit val number: Int",
      "  implicit def convert(a: Int): Long",
      "  implicit object Instance extends Object",
      "  final implicit class Rich extends AnyVal",
      "    private accessor val a: Int",
      "    def <init>(a: Int)",
      "    def twice: Int",
      "  implicit synthetic def Rich(a: Int): Implicits.Rich",
    ]);
  });

  test("case classes and objects, under their decoded names", () => {
    expect(read(version, "common.::", () => true)).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^case class ::\[\+A\] extends Object, Product/),
        "  accessor val head: A",
        "  synthetic def copy[A](default head: A): ::[A]",
        "  synthetic def apply[A](head: A): ::[A]",
      ]),
    );
    expect(read(version, "common.Empty")).toEqual([
      expect.stringMatching(/^case object Empty extends Object, Product/),
    ]);
  });

  test("packages and package objects", () => {
    const { source } = open(fixtureJar(`scala-${version}`));
    expect(["fixture", "fixture.common.inner", "fixture.none"].map((name) => source.hasPackage(name))).toEqual([
      true,
      true,
      false,
    ]);
    expect(source.packageObjects("fixture.common.inner")).toEqual(["package"]);
    expect(read(version, "common.inner.package")).toEqual(["object package extends Object", "  def helper: Int"]);
  });

  test("the class files of objects and nested classes are no declarations of their own", () => {
    const { source } = open(fixtureJar(`scala-${version}`));
    expect(source.lookup("fixture.common", "Members$")).toEqual([]);
    expect(source.lookup("fixture.common", "Members$Inner")).toEqual([]);
    expect(find(source, "fixture.common.Members")[0].language).toBe(`scala${version[0]}`);
  });
});

test("Scala 2's existentials, type lambdas and literal types", () => {
  expect(read("2.13.18", "two.Existentials")).toEqual([
    "abstract trait class Existentials extends Object",
    "  abstract def recursive: package.List[? <: Comparable[?]]",
    "  abstract def bare: Number",
    "  abstract def lambda: Kinds[[+A] =>> scala.util.Either[Int, A], Int]",
    "  abstract def literal: Int(42)",
  ]);
});

describe.each(SCALA_3)("Scala 3's own forms, compiled by %s", (version) => {
  test("enums", () => {
    expect(read(version, "three.Tree")).toEqual([
      "abstract sealed enum class Tree[+A] extends Object, scala.reflect.Enum",
      "  def <init>()",
      "synthetic object Tree extends Object, scala.deriving.Mirror.Sum",
      "  case enum val Leaf: Tree[Nothing]",
      "  final case enum class Node[+A] extends Tree[A]",
      "    accessor val value: A",
      "    def <init>(value: A)",
    ]);
  });

  test("using clauses of classes, and trait parameters", () => {
    expect(read(version, "three.Uses")).toEqual([
      "open class Uses extends Object",
      "  given accessor val show: Show[Int]",
      "  def <init>(using show: Show[Int])",
    ]);
    expect(read(version, "three.Named")).toEqual([
      "abstract trait transparent class Named extends Object",
      "  private local accessor val name: Predef.String",
      "  def <init>(name: Predef.String)",
    ]);
  });

  test("givens, extensions, opaque types and function types", () => {
    expect(read(version, "three.Forms")).toEqual([
      "object Forms extends Object",
      "  final given lazy val number: Int",
      "  final given def list[A](using x$1: Show[A]): Show[package.List[A]]",
      "  given object given_Show_Int extends Object, Show[Int]",
      "    extension def show(a: Int)(width: Int): Predef.String",
      "  extension def pair[A](a: A)(using x$2: Show[A])[B](b: B): Tuple2[A, B]",
      "  opaque type Id",
      "  opaque type Tagged[A] <: AnyRef",
      "  type Element[A] = <unknown>",
      "  inline val size: Int(3)",
      "  inline transparent def pick(inline a: Boolean): Any",
      "  infix def or(a: (Int | Predef.String)): (Members & package.Serializable)",
      "  def contextual: ContextFunction1[Int, Long]",
      "  def dependent: Function1[Members, Members#Abstract] { abstract def apply(a: Members): a.Abstract }",
      "  def polymorphic: PolyFunction { abstract def apply[A](x$1: A): package.List[A] }",
      "  def lambda: Kinds[[A] =>> package.Either[Int, A], Int]",
      "  def inferredLambda: Kinds[[A] =>> scala.util.Either[Int, A], Int]",
      "  def inferredRefinement: Members { type Higher[A] = scala.collection.immutable.List[A]; abstract def bare: Int }",
      "  def inferredSiblings: Members { type Abstract = Int; type Bounded = scala.collection.immutable.List[Int] }",
      "  def aux: Members { type Higher[A] = package.List[A]; abstract def bare: Int }",
    ]);
  });

  test("an exported value is still a path", () => {
    expect(read(version, "three.Exports")).toEqual([
      "object Exports extends Object",
      "  final exported val widened: Constants.widened.type",
      "  final exported def contextual: ContextFunction1[Int, Long]",
    ]);
  });

  test("top-level definitions", () => {
    expect(open(fixtureJar(`scala-${version}`)).source.packageObjects("fixture.three")).toEqual(["Scala3$package"]);
    expect(read(version, "three.Scala3$package")).toContain("  def topLevel: Int");
  });
});
