import scala.reflect.ClassTag

class Box[A]

object Tags {
  def tagged[A: ClassTag](box: Box[A]): Int = 1
  def plain[A](box: Box[A]): Int = 1
  def bounded(box: Box[_ <: (Int, List[_])]): Int = tagged(box) + plain(box)
  def open(box: Box[_]): Int = tagged(box = box)
  def make[A: ClassTag]: Int = 1
  def passed(tag: ClassTag[_]): Int = make(tag)
  def known(box: Box[String]): Int = tagged(box)
}

class Pairs[A] extends Box[(Int, A)]

object Matched {
  def tagged[A: ClassTag](pairs: Pairs[A]): Int = 1
  def test[A: ClassTag](box: Box[(Int, A)]): Int = box match { case pairs: Pairs[_] => tagged(pairs) }
}
