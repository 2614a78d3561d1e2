// test: from=2.12
import scala.collection.immutable

trait Show[A] { def show(a: A): String }

object Main {
  implicit def anySeq[A]: Show[collection.Seq[A]] = _ => "any"
  implicit def fixedSeq[A]: Show[immutable.Seq[A]] = _ => "fixed"
  def kind(all: collection.Seq[Int]): String = "any"
  def kind(all: immutable.Seq[Int]): String = "fixed"
  def join(all: immutable.Seq[String])(implicit dummy: DummyImplicit): String = all.mkString
  def join(all: Int*): String = join(all.map(_.toString).toList)

  def main(args: Array[String]): Unit =
    println(List(implicitly[Show[immutable.Seq[Int]]].show(Nil), kind(List(1)), kind(Array(1).toBuffer), join(1, 2)))
}
