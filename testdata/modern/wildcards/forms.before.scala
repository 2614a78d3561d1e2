class Bowl[A]
trait Shelf[F[_], G[_ <: AnyRef]] {
  def top(bowl: Bowl[_<:AnyRef], other: Bowl[_>:String]): Map[_,_]
  def function: _ => Int
  def kind(x: Any) = x match {
    case _: List[_] => classOf[Bowl[_]]
    case _ => classOf[Array[_]]
  }
  type Element[X] = X match {
    case List[_] => Bowl[_]
  }
}
