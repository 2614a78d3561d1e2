object Lists {
  def between[T](low: T, high: T, label: String) = s"$label $low $high"
  def either[T](first: T)(second: T) = s"$first $second"

  def early(n: Int) = between(n, 0.5, "range")
  def later(n: Int) = either(0.5)(n)
  def folded(name: Option[String]) = name.fold(0L)(_.length)
  def cases(name: Option[String]) = name.fold(0.5) { case "" => 0; case _ => 1.5 }
  def expected(name: Option[String]): Long = name.fold(0L)(_.length)
  def written(name: Option[String]) = name.fold[Long](0L)(_.length)
  def taken(names: List[String]) = names.foldLeft(0L)((_, name) => name.length)
}
