package fields

import java.io.File // files
import scala.compiletime.uninitialized

/** Holds. */
class Holder {
  var file: File = uninitialized
  var a, b: Int = uninitialized
  var next: Int => Int = _ + 1
}
