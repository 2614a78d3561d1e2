class Limits(private val kept: Int) {
  private val base = 3 // todo: makes no field
  private var unused = 0 // todo: makes no field
  private val read = 4
  private[Limits] val qualified = 5
  lazy val cached = base2 // todo: another name
  val most = base * 2
  def base2 = read
}

class Secret {
  private val code = 7 // todo: makes no field
  private val other = 8
}

class Wired {
  @Deprecated private var service: String = null // todo: makes no field
  @volatile private var flag = false
}

class Unseen { private val hidden = 1 }

object Inspector {
  def fields(value: Any) = value.getClass.getDeclaredFields
  val all = fields(new Limits(1))
  val code = classOf[Secret].getDeclaredField("code")
}
