// test: no-compile
class Config { type Key }
class Server {
  lazy val config = new Config
  def keys: List[config.Key] = Nil // left: can be overridden
}
class Test extends Server { override lazy val config = new Config }
