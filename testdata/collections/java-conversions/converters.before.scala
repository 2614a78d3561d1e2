// test: from=2.12
import scala.collection.JavaConverters._

object Converters {
  def names(all: java.util.List[String]): List[String] = all.asScala.toList
  def first(all: java.util.List[String]): String = collection.JavaConversions.asScalaBuffer(all).head
}
