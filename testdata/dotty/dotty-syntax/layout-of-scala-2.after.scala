// test: from=0.16 with=layout
object Steps {
  given Int = 1
  def run(isReady: Boolean): Unit = {
    if (isReady)
      println("ready")
    println("always")
  }
}
