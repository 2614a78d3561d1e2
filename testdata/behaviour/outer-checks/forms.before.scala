class Graph {
  final case class Edge(from: Int, to: Int) // todo: outer instances
  final class Node(val id: Int) // todo: outer instances
  def owns(value: Any) = value match { case _: Node => true; case _ => false }

  case class Checked(id: Int)
  final class Untested
  private final case class Internal(id: Int)
}

class Single { final case class Tick(n: Int) }

trait Schema { final case class Column(name: String) } // todo: outer instances

object Graphs {
  val roads = new Graph
  val rails = new Graph
  val single = new Single
  def names(columns: Set[Schema#Column]) = columns.map(_.name)
}
