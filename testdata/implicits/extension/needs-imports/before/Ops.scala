package needsimports

import java.time.{Duration, Instant}
import scala.collection.mutable

final class InstantOps(private val at: Instant) extends AnyVal {
  def age(now: Instant): Duration = Duration.between(at, now)
  def log: mutable.Buffer[Instant] = mutable.Buffer(at)
}
