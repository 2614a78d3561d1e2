class Bowl[A]
trait Shelf[F[_], G[_ <: AnyRef]] {
  def top(bowl: Bowl[? <:AnyRef], other: Bowl[? >:String]): Map[?,?]
  def function: ? => Int
  def kind(x: Any) = x match {
    case _: List[?] => classOf[Bowl[?]]
    case _ => classOf[Array[?]]
  }
  type Element[X] = X match {
    case List[_] => Bowl[?]
  }
}
