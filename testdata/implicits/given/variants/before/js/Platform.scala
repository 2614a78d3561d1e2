package variants

object Platform { implicit val threads: Int = 1 } // left: several variants
