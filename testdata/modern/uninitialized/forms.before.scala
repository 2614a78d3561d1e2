package fields

import java.io.File // files

/** Holds. */
class Holder {
  var file: File = _
  var a, b: Int = _
  var next: Int => Int = _ + 1
}
