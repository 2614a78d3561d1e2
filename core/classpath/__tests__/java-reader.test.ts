import { zipSync } from "fflate";
import { filesOf, fixtureJar, open, useScratchFolder } from "./jars";
import { showNamed } from "./show";

const write = useScratchFolder();
const { source } = open(fixtureJar("java"));

test("generics, raw types, constants, varargs, and inner and static classes", () => {
  expect(showNamed(source, "shapes.Box")).toEqual([
    "abstract class Box[T <: (Comparable[? >: T] & Cloneable)] extends java.util.AbstractMap[String, T]",
    "  protected mutable [shapes] val counts: Array[Int]",
    "  protected mutable [shapes] val grid: Array[Array[Int]]",
    "  private mutable [shapes] val local: T",
    "  protected [shapes] def <init>(first: T)",
    "  abstract def convert[A <: B, B](f: java.util.function.Function[? >: T, ? <: B], rest: Array[Int]*): A",
    "  def raw(entry: java.util.Map.Entry[?, ?]): java.util.List[?]",
    "  def inherited(): java.util.AbstractMap.SimpleEntry[String, T]",
    "  def inner(): shapes.Box[T]#Inner[String]",
    "  def qualified(nested: shapes.Box.Nested, file: java.io.File): shapes.Box[T]#Plain",
    "  class Plain extends Object",
    "    def <init>(size: Int)",
    "  object Plain extends Object",
    "  class Inner[U] extends Object",
    "    def <init>(u: U, t: T)",
    "  object Inner extends Object",
    "object Box extends Object",
    "  final val INT: Int(-16)",
    "  final val OCTAL: Int(8)",
    "  final val LONG: Long(9007199254740993)",
    "  final val CHAR: Char(\n)",
    "  final val FLOAT: Float(0.1)",
    "  final val DOUBLE: Double(1)",
    "  final val BOOLEAN: Boolean(true)",
    '  final val STRING: String(a\u0000"é😀)',
    "  final val MADE: java.util.Map[String, Integer]",
    "  final val OTHER: java.util.Map[String, Integer]",
    "  @java.lang.Deprecated def of[T](first: T): Array[T]",
    "  protected final [shapes] class Nested extends Object",
    "    protected [shapes] def <init>()",
    "  protected [shapes] object Nested extends Object",
  ]);
});

test("interfaces, records, enums and annotations", () => {
  expect(showNamed(source, "shapes.Shape")).toEqual([
    "abstract sealed trait class Shape extends Object",
    "  abstract def area(): Double",
    "  def color(): shapes.Shape.Color",
    "object Shape extends Object",
    "  final val SIDES: Int(4)",
    "  def origin(): shapes.Shape",
    "  final enum class Color extends Enum[shapes.Shape.Color]",
    "    private [shapes] def shade(): Int",
    "  object Color extends Object",
    "    final enum val RED: shapes.Shape.Color",
    "    @java.lang.Deprecated final enum val GREEN: shapes.Shape.Color",
    "    def values(): Array[shapes.Shape.Color]",
    "    def valueOf(name: String): shapes.Shape.Color",
    "  abstract trait class Tag extends Object, java.lang.annotation.Annotation",
    "    abstract def value(): Array[String]",
    "  object Tag extends Object",
    "  abstract trait class Free extends Object, shapes.Shape",
    "  object Free extends Object",
    "  final class Point[N <: Number] extends Record, shapes.Shape",
    "    def <init>(x: N, rest: Int*)",
    "    def <init>()",
    "    def area(): Double",
    "    final def toString(): String",
    "    final def hashCode(): Int",
    "    final def equals(o: Object): Boolean",
    "    def x(): N",
    "    def rest(): Array[Int]",
    "  object Point extends Object",
  ]);
});

test("a nested class is not found in its package", () => {
  expect(source.lookup("shapes", "Box$Inner")).toEqual([]);
});

test("a nested class that was stripped from the jar keeps its name taken", () => {
  const files = filesOf("java");
  delete files["shapes/Box$Nested.class"];
  const stripped = open(write("stripped.jar", zipSync(files)));
  expect(showNamed(stripped.source, "shapes.Box")).toContain("  type Nested = <unknown>");
  expect(stripped.warnings).toEqual([]);
});
