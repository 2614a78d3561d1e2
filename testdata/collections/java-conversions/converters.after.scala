// test: from=2.12
import scala.jdk.CollectionConverters._

object Converters {
  def names(all: java.util.List[String]): List[String] = all.asScala.toList
  def first(all: java.util.List[String]): String = collection.JavaConverters.asScalaBuffer(all).head
}
