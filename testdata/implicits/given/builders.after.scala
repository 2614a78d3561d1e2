// test: from=3.3
package builders

import java.time.Clock
import java.util.concurrent.atomic.AtomicLong
import scala.concurrent.ExecutionContext
import scala.concurrent.duration.*

case class Name(text: String)

object Values {
  val size = 8
  given context: ExecutionContext = ExecutionContext.global
  given clock: Clock = Clock.systemUTC()
  given pause: FiniteDuration = (size / 2).seconds
  given name: Name = Name(s"size-$size" + "!")
  given ranks: Map[String, Int] = Map("a" -> 1)
  given big: BigInt = BigInt(1)
  given counter: AtomicLong = new AtomicLong

  val parsed: BigDecimal = BigDecimal("1.5")
  given BigDecimal = parsed
  val hashed: Set[Name] = Set(Name("a"))
  given Set[Name] = hashed
  val second: Char = List('a')(1)
  given Char = second
  val share: Long = 8L / size
  given Long = share
}

object Methods {
  implicit def counter: AtomicLong = new AtomicLong // left: only once
}
