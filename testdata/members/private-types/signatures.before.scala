class Tree(root: Tree.Node) {
  def leaf: Option[Tree.Leaf] = None
  private def mark: Tree.Mark = new Tree.Mark
  def size: Int = { val local: Tree.Mark = mark; 1 }
}

object Tree {
  private class Node
  private trait Leaf
  private class Mark
  private class Walk { def next(mark: Mark): Walk = this }
}
