// test: no-compile
import scala.language.reflectiveCalls

object Resources extends elsewhere.Base {
  val shut = (resource: { def close(): Unit }) => resource.close()
}
