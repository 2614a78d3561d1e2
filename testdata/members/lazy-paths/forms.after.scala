package paths

class Config { type Key = String; val port = 80 }

class Server {
  protected final lazy val config = new Config
  final lazy val keys = new Config
  private lazy val own = new Config
  lazy val unused = new Config

  def port: Int = { import config._; 1 }
  def key: keys.Key = "a"
  private def ownKey: own.Key = "b"
}

final class Fixed { lazy val config = new Config; def key: config.Key = "c" }
