class Ticket private (val number: Int)
object Ticket {
  private class Stub
  final class Issuing(val n: Int) extends AnyVal { def ticket = new Ticket(n) }
  final class Tearing(val n: Int) extends AnyVal { def stub: Any = new Ticket.Stub }
}
object Access {
  implicit def issuing(n: Int): Ticket.Issuing = new Ticket.Issuing(n) // left: would mean something else
  implicit def tearing(n: Int): Ticket.Tearing = new Ticket.Tearing(n) // left: would mean something else
}

final class Naming(val n: Int) extends AnyVal { def names = List[String]("a") }
trait Captured[String] {
  implicit def naming(n: Int): Naming = new Naming(n) // left: would mean something else
}

final class Topping(val n: Int) extends AnyVal { def top = List(n, 2).max }
object Reversed {
  implicit val descending: Ordering[Int] = Ordering.fromLessThan(_ > _)
  implicit def topping(n: Int): Topping = new Topping(n) // left: other implicits
}

final class Growing(val n: Int) extends AnyVal { def grown: BigInt = n }
object Doubled {
  implicit def doubling(n: Int): BigInt = BigInt(2 * n)
  implicit def growing(n: Int): Growing = new Growing(n) // left: other implicits
}
