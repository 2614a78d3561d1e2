object Lambdas {
  val days = List(1, 2)
  days.map { day: Int => day * 7 }
  days.map { _: Int => 0 }
  days.map { (day: Int) => day }
  List((1, 2)).map { pair: (Int, Int) => pair._1 }
  days.foreach { day: Int =>
    val next = day + 1
    println(next)
  }
  val curried = { a: Int => b: Int => a + b }
  val ascribed = (days: Int => Int)
}
