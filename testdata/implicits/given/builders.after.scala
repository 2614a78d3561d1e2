// test: from=3.3
package builders

import java.time.Clock
import java.util.concurrent.atomic.AtomicLong
import scala.concurrent.ExecutionContext
import scala.concurrent.duration.*

case class Name(text: String)
class Odd { override def hashCode = { println("hashed"); 1 } }

object Values {
  val size = 8
  given context: ExecutionContext = ExecutionContext.global
  given clock: Clock = Clock.systemUTC()
  given pause: FiniteDuration = (size / 2).seconds
  given name: Name = Name(s"size-$size" + "!")
  given ranks: Map[String, Int] = Map("a" -> 1)
  given names: Map[Name, Int] = List("a").map(Name(_) -> 1).toMap
  given big: BigInt = BigInt(1)
  given counter: AtomicLong = new AtomicLong

  val parsed: BigDecimal = BigDecimal("1.5")
  given BigDecimal = parsed
  val hashed: Set[Odd] = Set(new Odd)
  given Set[Odd] = hashed
  val printed: Option[Unit] = Some(1).map(n => println(n))
  given Option[Unit] = printed
  val second: Char = List('a')(1)
  given Char = second
  val share: Long = 8L / size
  given Long = share
}

object Methods {
  implicit def counter: AtomicLong = new AtomicLong // left: only once
}
