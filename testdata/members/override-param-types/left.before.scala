// test: from=2.12 no-compile
package overrideparamtypes.left

trait Printer {
  def print(n: Int): Unit
  def print(text: String): Unit
  private def reset(n: Int): Unit = ()
}

class Console extends Printer {
  override def print(what) = () // todo: several methods
  def reset(n) = () // todo: overrides no method
  def run(): Unit = {
    def local(n) = n // todo: overrides no method
  }
}

trait Remote {
  def send(packet: missing.Packet): Unit
}

class Socket extends Remote with missing.Channel {
  override def send(packet) = () // left: cannot be named
  override def close(force) = () // left: cannot find the overridden method
}
