// test: from=2.12 cross=2.12,2.13.18 with=map-views,library-names,collection-behaviour
object Both {
  def kind(value: Any): Boolean = value.isInstanceOf[Seq[_]]
  def sizes(all: Traversable[String]) = all.groupBy(_.length).mapValues(_.size).toMap.mkString
}
