// test: from=3.3
package anonymous

case class Port(n: Int)
case class Host(name: String)
def logged[A](value: A): A = { println(value); value }

object Net {
  implicit val port: Port = logged(Port(80))
  private[anonymous] implicit val host: Host = logged(Host("a")) // the default
  implicit val retries: Int = 3
}
object Hidden {
  implicit val port: Port = logged(Port(81)) // left: could not bring just its given
  implicit val retries: Int = 4
}
object Old {
  @deprecated("use Net", "2.0") implicit val port: Port = logged(Port(82)) // left: deprecated
}

trait Reads { implicit val ints: Option[Set[Int]] = logged(None) }
trait Writes { protected implicit val texts: Option[Set[String]] = logged(None) }
object Both extends Reads with Writes

object First { implicit val mode: Char = logged('a') } // left: which instance
object Second { implicit val mode: Char = 'b' } // left: which instance

object Users {
  def onlySearched = { import Net.port; summon[Port] }
  def alsoNamed = { import Net.{host, port, retries}; (summon[Port], summon[Host], host) }
  def onlyNamed = { import Net.*; port }
  def hiding = { import Hidden.{port as _, *}; summon[Int] }
  def shadowing = { import First.*; import Second.*; summon[Char] }
}
