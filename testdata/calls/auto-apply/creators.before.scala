// test: from=3.3
package autoapply.creators

class Gauge[A]
class Scaled(using factor: Int)

// A class's name calls its constructor without `()`, as `new` does.
val gauge = Gauge[Int]
val scaled = Scaled(using 2)
