package needsimports

import java.time.Instant
import java.time.Duration
import scala.collection.mutable

object Syntax {
  extension (at: Instant) {
    def age(now: Instant): Duration = Duration.between(at, now)
    def log: mutable.Buffer[Instant] = mutable.Buffer(at)
  }
}
