// test: no-compile
class A extends { val name = compute() } with Greeter // left: cannot name the type
class C[T: Ordering] extends { val a: Int = 1 } with Sorted[T] // left: implicit
trait D extends { val a: Int = 1 } with Greeter // left: a trait cannot
class E extends { type T = Int } with Greeter // left: not a field
