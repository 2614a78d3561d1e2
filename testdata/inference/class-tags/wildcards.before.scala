import scala.reflect.ClassTag

class Box[A]
class Pairs[A] extends Box[(Int, A)]

object Tags {
  def tagged[A: ClassTag](box: Box[A]): Box[A] = box
  def sorted[A: ClassTag, B: Ordering](box: Box[A])(key: => B): Int = 1
  def plain[A](box: Box[A]): Int = 1
  def listed[A: ClassTag](all: List[A]): Int = 1
  def make[A: ClassTag]: Int = 1

  def bounded(box: Box[_ <: (Int, List[_])]): Int = plain(tagged(box))
  def open(box: Box[_]): Int = sorted(box) { "key" }
  def each(boxes: List[Box[_]]): List[Box[_]] = boxes.map(tagged(_))
  def besideAnother[T: ClassTag](box: Box[_]): Box[_] = tagged(box)

  def known(box: Box[String]): Box[String] = tagged(box)
  def widened(all: List[_]): Int = listed(all) + all.toArray.length
  def passed(tag: ClassTag[_]): Int = make(tag)
  def second[A: ClassTag](pairs: Pairs[A]): Int = 1
  def matched[A: ClassTag](box: Box[(Int, A)]): Int = box match { case pairs: Pairs[_] => second(pairs) }
}
