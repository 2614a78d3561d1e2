class Graph { class Node }
object Types {
  type A = List[_]
  type B = Map[_ >: Null <: AnyRef, _]
  type C = List[Set[_ <: Graph]]
  type D = Graph
  type E = Graph#Node
  type F = Array[_ <: (Int, Map[_, _])]
  def f(xs: (Array[_])*): Int = xs.size
}
