package parents

import java.time.Duration

abstract class Setting[A](val value: A)
trait Visible

object Settings {
  given Depth: Setting[Int](3) with Visible with {}
  given Pauses: Setting[List[Duration]](List(java.time.Duration.ZERO)) with { def count = 1 }
}
