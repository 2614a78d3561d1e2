// test: option=-Xplugin:better-monadic-for no-compile
// Scala 2 takes either form only with the plugin.
object A {
  def twice(read: Either[String, Int]) = for ((n: Int) <- read) yield n * 2
}
