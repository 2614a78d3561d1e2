package fields
package scala

package object inner {
  class Holder { var size: Int = _ }
}
