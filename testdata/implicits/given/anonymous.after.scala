// test: from=3.3
package anonymous

case class Port(n: Int)
case class Host(name: String)
def logged[A](value: A): A = { println(value); value }

object Net {
  val port: Port = logged(Port(80))
  given Port = port
  private[anonymous] val host: Host = logged(Host("a")) // the default
  private[anonymous] given Host = host
  given retries: Int = 3
}
object Hidden {
  implicit val port: Port = logged(Port(81)) // left: could not bring just its given
  given retries: Int = 4
}
object Old {
  @deprecated("use Net", "2.0") implicit val port: Port = logged(Port(82)) // left: deprecated
}

trait Reads { val ints: Option[Set[Int]] = logged(None); given ints.type = ints }
trait Writes { protected val texts: Option[Set[String]] = logged(None); protected given texts.type = texts }
object Both extends Reads with Writes

object First { implicit val mode: Char = logged('a') } // left: which instance
object Second { implicit val mode: Char = 'b' } // left: which instance

object Users {
  def onlySearched = { import Net.{given Port}; summon[Port] }
  def alsoNamed = { import Net.{host, retries, given Port, given Host}; (summon[Port], summon[Host], host) }
  def onlyNamed = { import Net.*; port }
  def hiding = { import Hidden.{port as _, given}; summon[Int] }
  def shadowing = { import First.*; import Second.*; summon[Char] }
}
