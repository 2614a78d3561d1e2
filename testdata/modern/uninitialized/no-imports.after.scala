// Licence.
package fields

import scala.compiletime.uninitialized

// The holder.
class Holder {
  var size: Int = uninitialized
}
