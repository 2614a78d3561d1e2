object Siblings {
  extension (text: String) {
    private def width: Int = text.length
    def area: Int = width * text.width
    def padded(size: Int = text.width): String = text.padTo(size, ' ')
    def task: Runnable = new Runnable { def run(): Unit = println(s"${text.width}") }
    def nested: Int = {
      extension (n: Int) { def plusWidth: Int = n + text.width }
      1.plusWidth
    }
  }

  extension (words: List[String]) {
    def size: Int = words.map(_.length).sum
    def isLong: Boolean = this.size(words) > 10
  }

  extension [A](items: Vector[A]) {
    def as[A2](other: A2): A2 = other
  }

  class Cell { var content = 0 }
  extension (cell: Cell) {
    def level: Int = cell.content
    def level_=(n: Int): Unit = cell.content = n
    def raise(): Unit = cell.level += 1
  }

  implicit class Same(n: Int) { def plus(n: Int) = n } // left: parameter of the same name
}

package object tools {
  extension (n: Int) {
    def /(text: String): String = text * n
    def per(text: String): String = this./(n)(text)
  }
}
