trait Host { val name: String = "host"; val port: Int = 80 }

trait Greeter extends Host {
  def name: String
  def greet: String = "hi " + name
}

abstract class Server extends Host { def name: String; def start(): Unit }

trait Client extends Host {
  val port: Int
}
object Browser extends Client
