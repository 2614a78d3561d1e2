package needsimports

import java.time.Instant

object Syntax {
  implicit def instantOps(at: Instant): InstantOps = new InstantOps(at)
}
