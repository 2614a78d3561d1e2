// test: no-compile
class A extends { val name = compute() } with Greeter // left: no declared type
class B extends { val a: Int = 1; val b: Int = a } with Greeter // left: mentions the name
class C[T: Ordering] extends { val a: Int = 1 } with Sorted[T] // left: implicit
trait D extends { val a: Int = 1 } with Greeter // left: a trait cannot
