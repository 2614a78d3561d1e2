package unapplied

case class Id(n: Int)
case class Pair[A](left: A, right: A)
case class User(name: String, age: Int)

object Uses {
  val id: Option[Int] = Option(Id(1)).map(_.n)
  val pair: (Int, Int) = Option(Pair(1, 2)).map(p => (p.left, p.right)).get
  val read: User => Option[(String, Int)] = (u: User) => Option(u).map(u => (u.name, u.age))
  val lifted = Function.unlift((u: User) => Option(u).map(u => (u.name, u.age)))
  val matched = Id(1) match { case Id(n) => n }
}
