// test: no-compile
object Greeting {
  def word(implicit text: String = "default") = text
  def run(): Unit = {
    println(word)
    implicit val text = "late" // left: uses a default argument
    println(word)
  }
}
