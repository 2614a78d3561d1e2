class Tree(children: List[Tree]) { override def toString = children.map(_.toString).mkString }

class Left(right: => Right) { override def hashCode = right.hashCode }
class Right(left: => Left) { override def hashCode = left.hashCode }

class Table extends Cloneable {
  def apply(row: Int): Int = row
  override def clone: Table = new Table
  def clone(rows: Int): Table = new Table
  def copy = clone()
}

class Plain(name: String) {
  override def toString = name.toString
  override def hashCode: Int = if (name.isEmpty) 0 else new Plain(name.tail).hashCode
}
