trait Shape {
  def area(scale: Int): Int = 0
  def label[A](parts: A*)(implicit n: Int): String = ""
  def corners: Int = 0
}

trait Polygon extends Shape {
  def area(scale: Int): Int

  /** Says what it is. */
  def label[B](parts: B*)(implicit n: Int): String

  def corners: Int
}

class Square extends Polygon { override def corners: Int = 4 }

trait Printable {
  override def toString: String
  def hashCode(): Int
}

class Page extends Printable
