// test: no-compile
class Meters(val n: Int) { def *(k: Int): Int = n * k }
class Sums(meters: Meters) { def +(k: Int) = new Meters(meters.n + k) }
class Query(context: StringContext) { def sql(args: Any*) = context.parts.mkString("?") }

object Places {
  def square(n: Int) = n * n

  def variable(implicit sums: Meters => Sums, back: Int => Meters) = {
    var length = new Meters(1)
    length += 1 // left: would not make this conversion
    length *= 2 // left: would not make this conversion
  }
  def function(implicit back: Int => Meters): Int => Meters = square // left: would not make this conversion
  def text(implicit query: StringContext => Query) = sql"select" // left: would not make this conversion
  def tuple(log: Log)(implicit make: ((Int, Int)) => Meters) =
    log put (1, 2) // left: would not make this conversion
}
class Log { def put(meters: Meters) = meters.n }
