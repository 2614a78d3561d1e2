// test: from=0.20 no-compile
object Texts {
  def run() = {
    def (text: String) length: Int = if (text.isEmpty) 0 else length(text.tail) // left: the bare name
    0
  }
}
