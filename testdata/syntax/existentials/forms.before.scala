class Graph { class Node }
object Types {
  type A = List[T] forSome { type T }
  type B = Map[K, V] forSome { type K >: Null <: AnyRef; type V; type Unused }
  type C = List[Set[T] forSome { type T <: Graph }]
  type D = T forSome { type T <: Graph }
  type E = g.Node forSome { val g: Graph }
  type F = Array[(Int, Map[K, V])] forSome { type K; type V }
  def f(xs: (Array[T] forSome { type T })*): Int = xs.size
}
