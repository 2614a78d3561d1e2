import ToyStore._

object Child { val toy: Item = new Item }
