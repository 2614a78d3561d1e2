package unapplied

case class Id(n: Int)
case class Pair[A](left: A, right: A)
case class User(name: String, age: Int)

object Uses {
  val id: Option[Int] = Id.unapply(Id(1))
  val pair: (Int, Int) = Pair.unapply(Pair(1, 2)).get
  val read: User => Option[(String, Int)] = User.unapply
  val lifted = Function.unlift(User.unapply _)
  val matched = Id(1) match { case Id(n) => n }
}
