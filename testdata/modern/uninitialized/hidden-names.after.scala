package fields
package scala

import _root_.scala.compiletime.uninitialized

package object inner {
  class Holder { var size: Int = uninitialized }
}
