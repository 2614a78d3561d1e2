// test: from=2.12 no-compile
import scala.collection.JavaConversions._

object Untyped {
  def names(source: missing.Source) = source.names.map(_.trim)
}
