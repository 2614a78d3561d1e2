object Filters {
  def ones(all: List[AnyRef]) = all.filter((1: Any) == _)
}
