class Ink
object Ink { implicit val black: Ink = new Ink }
class Page { def +(line: Int)(implicit ink: Ink): Page = this }

object Pen {
  implicit val red: Ink = new Ink
  def draw(n: Int)(implicit ink: Ink) = n
  def all(red: Boolean) = List(1).map(draw) // left: would choose another
  def add(red: Boolean) = {
    var page = new Page
    page += 1 // left: would choose another
  }
}
