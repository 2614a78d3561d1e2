package app

import missing.library._
import Sessions.current._

object Use { def name = implicitly[String] }
