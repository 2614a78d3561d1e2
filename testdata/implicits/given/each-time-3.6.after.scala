// test: target=3.6 from=3.3 with=given-syntax
package eachtime

trait Clock
trait Stopped

object Time {
  given now: () => Long = System.nanoTime()
  given zero: Int = 0
  given Frozen: Clock
    with Stopped {
    def at = 0L
  }
}
