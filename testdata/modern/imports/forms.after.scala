import java.util.{List as JList, Map as _, *}, scala.util.*
import java.io.File as Path
import java.io.{Reader as /* in */ Input}
import java.net.{
  URI as Address
}
import scala.math.{max}
object Imports {
  import scala.collection.mutable.* // all
  import scala.concurrent.{*}
}
