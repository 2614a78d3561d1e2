// test: from=3.3
package ownconvert

import scala.language.implicitConversions

object OwnConvert {
  class Rich { def convert = 1 }
  implicit def rich(flag: Boolean): Rich = new Rich // left: its own `convert`
  val one = true.convert
}
