// test: no-compile
trait Base { def name: String }
trait Short extends Base {
  override lazy val name: String = "a"
  import name._ // left: can be overridden
}
trait Full extends Base { override lazy val name: String = "abc" }
object Both extends Short with Full
