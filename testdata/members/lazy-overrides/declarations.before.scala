trait Config { implicit val name: String; val port: Int; val size: Int }
trait Secure extends Config { val port: Int }

object Live extends Secure {
  implicit lazy val name: String = "live"
  lazy val port = 443
  val size = 1
}

object Test extends Config {
  implicit val name: String = "test"
  val port = 80
  val size = 2
}
