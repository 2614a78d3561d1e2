// test: with=extension,result-types preset=port
object Actions {
  implicit class fallback(actions: Seq[Int]) {
    def elseDo(otherwise: => Seq[Int]): Seq[Int] = if (actions.isEmpty) otherwise else actions
  }
  val all = Seq(1) elseDo Seq(2)
}
