// test: keep-api
package keepapi

object Library {
  def open(implicit id: Int): Int = id // left: public API
  protected def inherited(implicit id: Int): Int = id // left: public API
  private def closed(using id: Int): Int = id
  private[keepapi] def internal(using id: Int): Int = id

  def run: Int = {
    def local(using id: Int): Int = id
    open(using 1) + closed(using 2) + local(using 3)
  }
}
