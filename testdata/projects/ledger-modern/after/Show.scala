package ledger

trait Show[A] {
  def show(value: A): String
}

object Show {
  def apply[A](using instance: Show[A]): Show[A] = instance

  given intShow: Show[Int] = _.toString

  given listShow[A](using element: Show[A]): Show[List[A]] =
    _.map(element.show).mkString("[", ", ", "]")
}

object Syntax {
  extension [A](value: A) {
    def shown(using instance: Show[A]): String = instance.show(value)
  }
}
