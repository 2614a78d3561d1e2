package choice

class Ink(val colour: String)
object Ink { implicit val black: Ink = new Ink("black") }
class Pen(val ink: Ink)
object Pen { implicit def filled(implicit ink: Ink): Pen = new Pen(ink) }
class Gold extends Ink("gold")

object Desk {
  implicit val red: Ink = new Ink("red")
  def draw(implicit ink: Ink): String = ink.colour
  def write(text: String)(implicit pen: Pen): String = text + pen.ink.colour

  def plain: String = draw
  def hidden(red: Boolean): String = draw(using Ink.black)
  def hiddenInside(red: Boolean): String = write("a")(using Pen.filled(using Ink.black))
  def nested(implicit gold: Gold): Ink => String = { implicit other => draw(using gold) }
  def later: String = {
    val before = draw(using red)
    implicit val blue = new Ink("blue")
    before
  }
}
