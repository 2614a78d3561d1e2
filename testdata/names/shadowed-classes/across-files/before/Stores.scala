trait Store { class Item }
object ToyStore extends Store { class Item extends super.Item }
