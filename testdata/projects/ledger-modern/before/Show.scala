package ledger

trait Show[A] {
  def show(value: A): String
}

object Show {
  def apply[A](implicit instance: Show[A]): Show[A] = instance

  implicit val intShow: Show[Int] = _.toString

  implicit def listShow[A](implicit element: Show[A]): Show[List[A]] =
    _.map(element.show).mkString("[", ", ", "]")
}

object Syntax {
  implicit class ShowOps[A](value: A) {
    def shown(implicit instance: Show[A]): String = instance.show(value)
  }
}
