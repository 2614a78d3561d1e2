import { javaPackageName, parseJava } from "..";

function members(body: string) {
  const { classes, error } = parseJava(`class A { ${body} }`);
  expect(error).toBeNull();
  return classes[0].members;
}

test("the package and the imports", () => {
  const text = "\ufeff/* a */ @Marked package a.b; import c.*; import static d.E.f; import module java.base;;";
  expect(javaPackageName(text)).toBe("a.b");
  expect(parseJava(text)).toEqual({
    packageName: "a.b",
    imports: [
      { path: ["c"], isStatic: false, isWildcard: true },
      { path: ["d", "E", "f"], isStatic: true, isWildcard: false },
    ],
    classes: [],
    error: null,
  });
});

test("a module declares no classes", () => {
  expect(parseJava("open module a.b { requires c; }")).toMatchObject({ classes: [], error: null });
});

test.each([
  ["commas in type arguments", "Object a = new M<K, V[], W>(), b, c = x < y, d;", "a b c d"],
  ["braces in literals and comments", `void a() { x('}', "}\\"", """\n}"\n"""); /* } */ // }\n } int b;`, "a b"],
  ["lambdas and array initializers", "Runnable a = () -> { x(); }; int[] b = { 1, 2 }, c;", "a b c"],
  ["contextual keywords as names", "int record, sealed; void permits() {} record R() {}", "record sealed permits R"],
  ["annotations on types", "java.util.@N List<@N(1) ?> @N [] a(@N int @N ... b) {}", "a"],
  ["generic constructors", "<T> A(T t) throws E {} A a() {}", "<init> a"],
  ["Unicode escapes and letters", "int \\u0061, größe, $_;", "a größe $_"],
])("%s", (_, body, names) => {
  expect(
    members(body)
      .map(({ name }) => name)
      .join(" "),
  ).toBe(names);
});

test("a receiver parameter is no parameter", () => {
  expect(members("void a(A this, int b) {}")[0]).toMatchObject({ params: [{ name: "b" }] });
});

test.each([
  ["0xFFFFFFFF", -1n],
  ["0xFFFFFFFFL", 0xffffffffn],
  ["0b1_0", 2n],
  ["017", 15n],
  ["-2147483648", -2147483648n],
  ["1e-3", 0.001],
  [".5f", 0.5],
  ["'\\177'", 127n],
  ['"a\\tb\\\\u0041"', "a\tb\\u0041"],
  ["false", 0n],
  ["1 + 1", null],
  ["other", null],
  ["0x1p3", null],
])("the initializer %s", (text, literal) => {
  expect(members(`T a = ${text};`)[0]).toMatchObject({ literal });
});

test.each([
  ["class A {}\nclass B {\n int; }", 3, "expected a name, found `;`"],
  ["class A {}\r\nclass B { /* open", 2, "this comment is never closed"],
  ['class A {}\nclass B { T a = "x; }', 2, "this literal is never closed"],
  ["class A {} class B { void f() {", 1, "the file ends in the middle of a declaration"],
  [`class A {} class B { ${"L<".repeat(10_000)}`, 1, "this is nested too deeply"],
])("an error names its line and cause, and keeps the classes before it: %#", (text, line, message) => {
  expect(parseJava(text)).toMatchObject({ classes: [{ name: "A" }], error: { line, message } });
});
