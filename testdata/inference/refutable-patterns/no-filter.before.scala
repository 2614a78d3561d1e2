// test: option=-Xplugin:better-monadic-for.jar no-compile
object Loops {
  def values(all: List[Option[Int]]) = for (Some(n) <- all) yield n // left: the old build threw
}
