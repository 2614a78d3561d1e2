trait Config { implicit def name: String; def port: Int; val size: Int }
trait Secure extends Config { def port: Int }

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
