// test: from=3.3
package captures

class Config(val rows: Int)
class Pool(val size: Int)
case class Page(rows: Int)

class FromParameter(config: Config) extends Serializable {
  implicit val page: Page = Page(config.rows)
}
class FromKeptParameter(config: Config) extends Serializable {
  implicit val page: Page = Page(config.rows)
  def rows = config.rows
}
class FromNumber(rows: Int) extends Serializable {
  implicit val page: Page = Page(rows)
}
class FromTransient(@transient val config: Config) extends Serializable {
  implicit val page: Page = Page(config.rows)
}
class Renamed(initial: Config) extends Serializable {
  implicit val config: Config = initial
}
class NeverWritten(config: Config) {
  implicit val page: Page = Page(config.rows)
}

object Closures {
  def sent(config: Config): () => Int = {
    implicit val page: Page = Page(config.rows)
    () => summon[Page].rows
  }
  def throughMethod(config: Config): () => Int = {
    implicit val page: Page = Page(config.rows)
    def rows = summon[Page].rows
    () => rows
  }
  def onlyRun(config: Config): List[Int] = {
    implicit val page: Page = Page(config.rows)
    List(1).map(_ + summon[Page].rows)
  }
  def cached: () => Int = {
    implicit def pool: Pool = new Pool(1) // left: not serializable
    () => summon[Pool].size
  }
}
