object Extractors {
  case class Row(cells: Seq[String])
  case class Name(text: String)

  def nested(row: Row): Int = row match { case Row(Vector(first, rest @ _*)) => first.length + rest.size }
  def pairs[A](all: Iterable[(A, Int)]): Int = all match { case Seq((_, n)) => n }

  def cons(all: Seq[String]): Int = all match { case first :: _ => first.length }
  def typed(all: Seq[String]): Int = all match { case List(only: String) => only.length }
  def named(all: Seq[Name]): Int = all match { case List(Name(text)) => text.length }
  def unused(all: Seq[String]): Int = all match { case List(_, _) => 2 }
}
