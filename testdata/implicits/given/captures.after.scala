// test: from=3.3
package captures

class Config(val rows: Int)
class Pool(val size: Int)
case class Page(rows: Int)

class FromParameter(config: Config) extends Serializable {
  val page: Page = Page(config.rows)
  given Page = page
}
class FromKeptParameter(config: Config) extends Serializable {
  given page: Page = Page(config.rows)
  def rows = config.rows
}
class FromNumber(rows: Int) extends Serializable {
  given page: Page = Page(rows)
}
class FromTransient(@transient val config: Config) extends Serializable {
  val page: Page = Page(config.rows)
  given Page = page
}
class Renamed(initial: Config) extends Serializable {
  given config: Config = initial
}
class NeverWritten(config: Config) {
  given page: Page = Page(config.rows)
}

object Closures {
  def sent(config: Config): () => Int = {
    val page: Page = Page(config.rows)
    given Page = page
    () => summon[Page].rows
  }
  def throughMethod(config: Config): () => Int = {
    val page: Page = Page(config.rows)
    given Page = page
    def rows = summon[Page].rows
    () => rows
  }
  def onlyRun(config: Config): List[Int] = {
    given page: Page = Page(config.rows)
    List(1).map(_ + summon[Page].rows)
  }
  def cached: () => Int = {
    implicit def pool: Pool = new Pool(1) // left: not serializable
    () => summon[Pool].size
  }
}
