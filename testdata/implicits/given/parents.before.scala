package parents

abstract class Setting[A](val value: A)
trait Visible

object Settings {
  implicit object Depth extends Setting(3) with Visible
  implicit object Pauses extends Setting(List(java.time.Duration.ZERO)) { def count = 1 }
}
