trait Host { val name: String = "host"; val port: Int = 80 }

trait Greeter extends Host {
  def greet: String = "hi " + name
}

abstract class Server extends Host { def start(): Unit }

trait Client extends Host {
}
object Browser extends Client
