abstract class Rover(start: Int) {
  def this() { this(0) }
  def this(name: String)
  {
    this(name.length)
  }
  def move(by: (Int, Int)){ println(by) }
  def report(log: String => Unit = _ => ()) /* (unused) */ { log("here") }
  def park // rests
  {
    println("parked")
  }
  def pick[A] { println(1) }
  def ! { println(2) }
  def reset_ { println(3) }
  def stop()
  def halt
  def close(device: { def shut() }) { println(device) }
}
