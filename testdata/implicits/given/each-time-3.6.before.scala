// test: target=3.6 from=3.3 with=given-syntax
package eachtime

trait Clock
trait Stopped

object Time {
  implicit def now: Long = System.nanoTime()
  implicit def zero: Int = 0
  implicit object Frozen
    extends Clock
    with Stopped
  {
    def at = 0L
  }
}
