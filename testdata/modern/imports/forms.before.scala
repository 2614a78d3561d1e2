import java.util.{List=>JList, Map => _, _}, scala.util._
import java.io.{ File => Path }
import java.io.{Reader => /* in */ Input}
import java.net.{
  URI => Address
}
import scala.math.{max}
object Imports {
  import scala.collection.mutable._// all
  import scala.concurrent.{_}
}
