trait Counter { var count: Int }
trait Accessors { def count: Int; def count_=(n: Int): Unit }

class Field extends Counter { var count = 0 }
class Parameter(var count: Int) extends Counter
class FromMethods extends Accessors { override var count = 0 }
