// test: from=3.3 no-compile
package variants

object Platform { implicit val threads: Int = 8 } // left: several variants
