// test: from=3.3
object Sums {
  transparent inline def pick(inline small: Boolean): Any = inline if small then 1 else Set("a")
  val two = pick(true) + 1
  val picked = pick(false)
  val more = picked + "b"
}
