import scala.compiletime.uninitialized

class Holder {
  var name: String = uninitialized
  var size: Int = uninitialized
}
