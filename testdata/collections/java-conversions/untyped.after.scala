// test: from=2.12 no-compile
import scala.collection.convert.ImplicitConversions._

object Untyped {
  def names(source: missing.Source) = source.names.map(_.trim)
}
