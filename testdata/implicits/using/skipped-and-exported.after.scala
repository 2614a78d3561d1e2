// test: from=3.3
package using.skippedandexported

object Pages {
  given String = "A4"
  def skipped(using size: String)(implicit margin: Int) = size * margin // left: no `using`
  def written(using size: String)(using margin: Int) = size * margin
  val first = skipped(1) // left: no `using`
  val second = written(using "A5")(using 1)

  class Style(implicit val margin: Int) // left: is exported
  val style = new Style()(using 2)
  object Defaults { export style.* }
}
