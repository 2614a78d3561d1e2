trait Counter { var count: Int }
trait Accessors { def count: Int; def count_=(n: Int): Unit }

class Field extends Counter { override var count = 0 }
class Parameter(override var count: Int) extends Counter
class FromMethods extends Accessors { override var count = 0 }
