abstract class Rover(start: Int) {
  def this() = { this(0) }
  def this(name: String) =
  {
    this(name.length)
  }
  def move(by: (Int, Int)): Unit = { println(by) }
  def report(log: String => Unit = _ => ()): Unit = /* (unused) */ { log("here") }
  def park: Unit = // rests
  {
    println("parked")
  }
  def pick[A]: Unit = { println(1) }
  def ! : Unit = { println(2) }
  def reset_ : Unit = { println(3) }
  def stop(): Unit
  def halt: Unit
  def close(device: { def shut(): Unit }): Unit = { println(device) }
}
