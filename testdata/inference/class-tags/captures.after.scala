sealed trait Outcome[+A]
case class Found[A](values: Array[A]) extends Outcome[A]

object Captures {
  def copied(names: Array[_ <: String]) = names.map[String](name => name)
  def first(numbers: java.util.List[_ <: Number]) = Array[Number](numbers.get(0))
  def distinct(outcome: Outcome[String]): Int = outcome match {
    case Found(values) =>
      val all = values.toList.distinct.toArray[String]
      all.length
  }

  def lengths(names: Array[_ <: String]) = names.map(_.length)
  def expected(names: Array[_ <: String]): Array[String] = names.map(name => name)
  def plain(names: List[String]) = names.toArray
}
