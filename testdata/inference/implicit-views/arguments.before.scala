class Ink
object Ink { implicit val black: Ink = new Ink }

object Pen {
  implicit val red: Ink = new Ink
  implicit class Lines(n: Int)(implicit ink: Ink) { def lines = n }
  def draw(red: Boolean) = 1.lines // left: other implicits
}
