trait Store { class Item }
object ToyStore extends Store { class ToyItem extends super.Item }
