class Text(val chars: CharSequence)
class Letters(letters: Array[Char]) extends Text(letters)

object Texts {
  val vector: CharSequence = Vector('a', 'b')
  val string: CharSequence = "ab"
}
