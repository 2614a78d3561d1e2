package gaps

import missing.library._
import Syntax.Twice

object User
