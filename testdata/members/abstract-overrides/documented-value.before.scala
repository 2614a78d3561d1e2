// test: no-compile
trait Host { val name: String = "host" }

trait Greeter extends Host {
  /** Who greets. */
  def name: String // left: cannot override a value
}
