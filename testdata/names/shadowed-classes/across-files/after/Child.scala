import ToyStore._

object Child { val toy: ToyItem = new ToyItem }
