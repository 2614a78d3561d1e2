// test: from=0.16 with=layout
object Steps {
  delegate for Int = 1
  def run(isReady: Boolean): Unit = {
    if (isReady)
      println("ready")
      println("always")
  }
}
