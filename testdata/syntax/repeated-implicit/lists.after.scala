class Base(implicit val ink: Int, val tip: Long)
class Pen(size: Int)(implicit override val ink: Int, override val tip: Long) extends Base
