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
  implicit val context: ExecutionContext = ExecutionContext.global
  implicit val clock: Clock = Clock.systemUTC()
  implicit val pause: FiniteDuration = (size / 2).seconds
  implicit val name: Name = Name(s"size-$size" + "!")
  implicit val ranks: Map[String, Int] = Map("a" -> 1)
  implicit val names: Map[Name, Int] = List("a").map(Name(_) -> 1).toMap
  implicit val big: BigInt = BigInt(1)
  implicit val counter: AtomicLong = new AtomicLong

  implicit val parsed: BigDecimal = BigDecimal("1.5")
  implicit val hashed: Set[Odd] = Set(new Odd)
  implicit val printed: Option[Unit] = Some(1).map(n => println(n))
  implicit val second: Char = List('a')(1)
  implicit val share: Long = 8L / size
}

object Methods {
  implicit def counter: AtomicLong = new AtomicLong // left: only once
}
