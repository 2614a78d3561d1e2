object Arrows {
  // a ⇒ b
  import scala.util.{Try ⇒ Attempt}
  val f: Int⇒Int = x⇒ -x
  val g: Int ⇒ Int = { case x⇒x+1 }
  val text = for (x←List(1)) yield s"⇒${List(x).map(y ⇒ y)}←"
  val pairs = Map(1 → 2) + 3 → 4
}
