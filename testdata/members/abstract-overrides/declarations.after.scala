trait Shape {
  def area(scale: Int): Int = 0
  def label[A](parts: A*)(implicit n: Int): String = ""
  def corners: Int = 0
}

trait Polygon extends Shape {

  /** Says what it is. */
  override def label[B](parts: B*)(implicit n: Int): String = super.label[B](parts: _*)

  def corners: Int
}

class Square extends Polygon { override def corners: Int = 4 }

trait Printable {
  def hashCode(): Int
}

class Page extends Printable
