class Text(val chars: CharSequence)
class Letters(letters: Array[Char]) extends Text(ArrayCharSequence(letters))

object Texts {
  val vector: CharSequence = SeqCharSequence(Vector('a', 'b'))
  val string: CharSequence = "ab"
}
