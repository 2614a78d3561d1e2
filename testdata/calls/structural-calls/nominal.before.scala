trait Named { def name: Any }

object Names {
  def narrow(named: Named { def name: String }): String = named.name
  val own = new Named { def first = "a"; def name = this.first }
  def imported(sized: { def size: Int }): Int = {
    import scala.language.reflectiveCalls
    sized.size
  }
}
