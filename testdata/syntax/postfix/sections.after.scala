object Sections {
  var limit = 1
  def next(): Int = { limit += 1; limit }

  def rest(total: Int, used: Option[Int]) = used.map(total - _)
  def larger(xs: List[Int]) = xs.map(1 + _)
  def same(xs: List[Char]) = xs.count('a' == _)
  def last(xs: List[Int]) = (xs map (_ + 1)).toVector.last
  def once(xs: List[Int]) = xs.map(next().+)
  def captured: Int => Int = (limit.+)
  def prepended(xs: List[Int]) = xs.map(Nil.::)
  def known(xs: List[Int], all: Set[Int]) = xs.filter(all.contains)
}
