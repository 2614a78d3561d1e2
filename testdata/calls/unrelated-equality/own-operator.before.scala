object Sizes {
  def single(xs: List[String]) = xs.sizeIs == 1
  def notPair(xs: Seq[String]) = xs.lengthIs != 2
}
