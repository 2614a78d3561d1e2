// test: keep-api no-compile
trait Store { class Item }
trait BookStore extends Store { class Item } // left: public API
trait Shop extends Store { case class Item(id: Int) } // left: case or implicit class
